import type { Compiler } from '../../compiler/compiler.ts';
import type { Dialect } from '../../compiler/dialect.ts';
import { argument } from '../../compiler/expression.ts';
import { byPrecision, type Value } from '../../compiler/value.ts';
import { ErrorCode, errorMessage, fail } from '../../errors.ts';
import { COMMON_FUNCTIONS } from '../../functions/index.ts';
import { wholePart } from '../../functions/numeric.ts';
import { INFIX_OPERATORS } from '../../functions/operators.ts';
import { narrowsToInteger } from '../../numbers/mbf/convert.ts';
import { doubleToNumber } from '../../numbers/mbf/wide.ts';
import { DOUBLE, STRING } from '../../numbers/types.ts';
import { MBF_CODE } from './arithmetic.ts';
import { clearWithSpace } from './clear.ts';
import { MICROSOFT_FUNCTIONS, MICROSOFT_STATEMENTS, MICROSOFT_UNMARKED } from './common.ts';
import { CONSOLE_4 } from './console.ts';
import { FILES_4 } from './file-habits.ts';
import { callThroughVariables } from './function-call-4.ts';
import { inputAsRead } from './input-4.ts';
import { PRINTING_4 } from './printing.ts';
import { type Linkage, usrBy } from './routines.ts';
import { PACE_4 } from './pace.ts';
import { SYNTAX_4 } from './syntax.ts';
import { unpairedFor } from './unpaired-for.ts';

const LINKAGE: Linkage = {
  accumulator: 0xa58,
  descriptor: 0x9e4,
  returnAddress: 0x37ff,
  toInteger: 0x3a07,
  fromInteger: 0x3a25,
};

/** Microsoft's BASIC 4.51. */
export const MICROSOFT_4: Dialect = {
  ...SYNTAX_4,
  title: 'BASIC-80 4.51',
  fullTitle: "Microsoft's BASIC-80 4.51",
  console: CONSOLE_4,
  errors: {
    messages: {
      [ErrorCode.DuplicateDefinition]: 'Redimensioned array',
      [ErrorCode.ForWithoutNext]: errorMessage(ErrorCode.Unprintable),
      65: 'Mode-mismatch',
    },
    forWithoutNext: ErrorCode.ForWithoutNext,
    warnsOfOverflow: false,
    trapsDirectMode: true,
  },
  control: {
    onFallsThrough: true,
    jumpsNeedLine: false,
    allowsEmptyBranch: false,
    pairsLoops: false,
    scanSeesBranches: false,
    redefinesFunctions: true,
    clearRestartsRandom: false,
    routinesAreUnsigned: false,
    justifiesOverSource: true,
  },
  files: FILES_4,
  numberCode: MBF_CODE,
  pace: PACE_4,
  statements: {
    ...MICROSOFT_STATEMENTS,
    ...PRINTING_4,
    CLEAR: clearWithSpace,
    FOR: unpairedFor,
    INPUT: inputAsRead,
  },
  functions: {
    ...MICROSOFT_FUNCTIONS,
    FIX: (c) => narrowedWholePart(c, 'trunc'),
    FN: callThroughVariables,
    INT: (c) => narrowedWholePart(c, 'floor'),
    RND: (c) => (c.text.sees('(') ? COMMON_FUNCTIONS.RND(c) : fail(ErrorCode.Syntax)),
    USR: usrBy(LINKAGE),
  },
  operators: { ...INFIX_OPERATORS, '<': forgetfulRelation, '=': forgetfulRelation, '>': forgetfulRelation },
  unmarked: MICROSOFT_UNMARKED,
};

/** After comparing with joined strings, 4.51 reads on from inside them, so `A$=B$+C$` as a condition is an error. */
function forgetfulRelation(c: Compiler, left: Value, precedence: number): Value | undefined {
  const result = INFIX_OPERATORS['='](c, left, precedence);
  if (result && left.type === STRING) c.text.at = c.operandEnd;
  return result;
}

/** The whole part of a small double is an integer, so that INT(7.5#)/3 has six digits. */
function narrowedWholePart(c: Compiler, rounding: 'floor' | 'trunc'): Value {
  const value = argument(c);
  const whole = wholePart(c, rounding, value);
  if (value.type !== DOUBLE) return whole;
  const narrows = c.temporary(
    byPrecision(
      value,
      () => `${c.link(narrowsToInteger)}(${value.code})`,
      () => 'false',
    ),
  );
  const code = c.temporary(`${narrows}?${c.link(doubleToNumber)}(${whole.code}):${whole.code}`);
  return { type: DOUBLE, code, singleIf: `(${narrows}||${value.singleIf ?? false})` };
}
