import type { Dialect } from '../../compiler/dialect.ts';
import { ErrorCode, errorMessage } from '../../errors.ts';
import { INFIX_OPERATORS } from '../../functions/operators.ts';
import { MBF_CODE } from './arithmetic.ts';
import { CHAIN_STATEMENTS } from './chain.ts';
import { clearWithStack } from './clear.ts';
import { MICROSOFT_FUNCTIONS, MICROSOFT_STATEMENTS, MICROSOFT_UNMARKED } from './common.ts';
import { CONSOLE_5 } from './console.ts';
import { FILES_5 } from './file-habits.ts';
import { guardedPeek, guardedPoke } from './protection.ts';
import { inkey } from './inkey.ts';
import { INPUT_5 } from './input-5.ts';
import { PRINTING_5, USING_MARKS_5 } from './printing.ts';
import { callBy, type Linkage, usrBy } from './routines.ts';
import { PACE_5 } from './pace.ts';
import { SYNTAX_5 } from './syntax.ts';
import { retest, WHILE_STATEMENTS } from './while.ts';

const UNPRINTABLE = errorMessage(ErrorCode.Unprintable);
const FOR_WITHOUT_NEXT = 26;

const LINKAGE: Linkage = {
  accumulator: 0xc04,
  descriptor: 0xa7a,
  returnAddress: 0x2757,
  toInteger: 0x297a,
  fromInteger: 0x29dc,
};

/** Microsoft's BASIC-80 5.21. */
export const MICROSOFT_5: Dialect = {
  ...SYNTAX_5,
  title: 'BASIC-80 5.21',
  fullTitle: "Microsoft's BASIC-80 5.21",
  console: CONSOLE_5,
  errors: {
    messages: {
      [FOR_WITHOUT_NEXT]: 'FOR Without NEXT',
      [ErrorCode.WhileWithoutWend]: 'WHILE without WEND',
      [ErrorCode.WendWithoutWhile]: 'WEND without WHILE',
      ...Object.fromEntries([24, 56, 59, 60, 65].map((code) => [code, UNPRINTABLE])),
    },
    forWithoutNext: FOR_WITHOUT_NEXT,
    warnsOfOverflow: true,
    trapsDirectMode: true,
  },
  control: {
    onFallsThrough: true,
    jumpsNeedLine: true,
    allowsEmptyBranch: true,
    pairsLoops: true,
    scanSeesBranches: true,
    redefinesFunctions: true,
    clearRestartsRandom: true,
    routinesAreUnsigned: true,
    justifiesOverSource: true,
  },
  files: FILES_5,
  usingMarks: USING_MARKS_5,
  numberCode: MBF_CODE,
  pace: PACE_5,
  statements: {
    ...MICROSOFT_STATEMENTS,
    ...CHAIN_STATEMENTS,
    ...WHILE_STATEMENTS,
    ...PRINTING_5,
    ...INPUT_5,
    CALL: callBy(LINKAGE),
    CLEAR: clearWithStack,
    POKE: guardedPoke,
  },
  functions: {
    ...MICROSOFT_FUNCTIONS,
    PEEK: guardedPeek,
    INKEY$: inkey,
    USR: usrBy(LINKAGE),
  },
  operators: INFIX_OPERATORS,
  unmarked: {
    ...MICROSOFT_UNMARKED,
    insideStatement: (c) => (c.text.accept('WHILE') ? retest(c) : MICROSOFT_UNMARKED.insideStatement(c)),
  },
};
