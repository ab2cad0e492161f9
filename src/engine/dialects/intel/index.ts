import type { Dialect } from '../../compiler/dialect.ts';
import { ErrorCode } from '../../errors.ts';
import { COMMON_FUNCTIONS } from '../../functions/index.ts';
import { INFIX_OPERATORS } from '../../functions/operators.ts';
import { COMMON_STATEMENTS, UNMARKED_STATEMENTS } from '../../statements/index.ts';
import { leave } from '../../statements/stopping.ts';
import { IEEE_CODE } from './arithmetic.ts';
import { INTEL_CONSOLE } from './console.ts';
import { declarationAt, PASSED_OVER_DECLARATIONS } from './declarations.ts';
import { DIRECTORY_FUNCTIONS, DIRECTORY_STATEMENTS } from './directory.ts';
import { INTEL_LOADING } from './loading.ts';
import { INTEL_SYNTAX } from './syntax.ts';
import { usr } from './usr.ts';

/** Intel's BASIC-80 V1.1. */
export const INTEL: Dialect = {
  ...INTEL_SYNTAX,
  title: 'BASIC-80',
  fullTitle: "Intel's BASIC-80",
  console: INTEL_CONSOLE,
  errors: { messages: {}, forWithoutNext: ErrorCode.ForWithoutNext, warnsOfOverflow: true, trapsDirectMode: false },
  control: {
    onFallsThrough: false,
    jumpsNeedLine: false,
    allowsEmptyBranch: false,
    pairsLoops: true,
    scanSeesBranches: false,
    redefinesFunctions: false,
    clearRestartsRandom: true,
    routinesAreUnsigned: false,
    justifiesOverSource: false,
  },
  files: {
    savesAs: 'isis',
    protectsPrograms: false,
    hasRecordLengths: false,
    takesSmallLetters: true,
    editsFieldsInPlace: false,
    takesNumberEarly: false,
    eofReadsAhead: true,
    closedEof: ErrorCode.BadFileMode,
    readsClosedFiles: false,
    closeTakesSign: true,
    trimsItems: true,
    readsDoubles: false,
    listing: { erasers: '\x7f', lineErasers: '\x03\x18', cutsLongLines: false, isEightBit: false },
  },
  numberCode: IEEE_CODE,
  statements: {
    ...COMMON_STATEMENTS,
    ...PASSED_OVER_DECLARATIONS,
    ...DIRECTORY_STATEMENTS,
    ...INTEL_LOADING,
    EXIT: leave,
  },
  functions: { ...COMMON_FUNCTIONS, ...DIRECTORY_FUNCTIONS, USR: usr },
  operators: INFIX_OPERATORS,
  unmarked: UNMARKED_STATEMENTS,
  declarationAt,
};
