import type { Compiler } from '../compiler/compiler.ts';
import type { FunctionTable } from '../compiler/dialect.ts';
import { argument } from '../compiler/expression.ts';
import {
  ANY_WHOLE,
  asNumber,
  byPrecision,
  convert,
  integer,
  signOf,
  single,
  toInteger,
  toSingle,
  type Value,
} from '../compiler/value.ts';
import { DOUBLE, INTEGER, SINGLE, type Warn } from '../numbers/types.ts';

export const NUMERIC_FUNCTIONS: FunctionTable = {
  SIN: (c) => ofSingle(c, c.rt.numbers.sin),
  COS: (c) => ofSingle(c, c.rt.numbers.cos),
  TAN: (c) => ofSingle(c, c.rt.numbers.tan),
  ATN: (c) => ofSingle(c, c.rt.numbers.atn),
  EXP: (c) => ofSingle(c, c.rt.numbers.exp),
  LOG: (c) => ofSingle(c, c.rt.numbers.log),
  SQR: (c) => ofSingle(c, c.rt.numbers.sqr),
  RND(c) {
    const mode = c.text.sees('(') ? toSingle(c, argument(c)).code : 1;
    c.hasEffects = true;
    return single(c.temporary(`rt.random.next(${mode})`));
  },
  ABS: absolute,
  SGN(c) {
    const code = signOf(c, argument(c));
    return integer(c.temporary(`${code}>0?1:${code}<0?-1:0`), [-1, 1]);
  },
  INT: (c) => wholePart(c, 'floor', argument(c)),
  FIX: (c) => wholePart(c, 'trunc', argument(c)),
  CINT: (c) => toInteger(c, argument(c)),
  CSNG: (c) => toSingle(c, argument(c)),
  CDBL: (c) => convert(c, argument(c), DOUBLE),
};

function ofSingle(c: Compiler, routine: (x: number, warn: Warn) => number): Value {
  const { code } = toSingle(c, argument(c));
  return single(c.temporary(c.apply(routine, code, 'warn')));
}

function absolute(c: Compiler): Value {
  const value = asNumber(argument(c));
  const { type, code, range, singleIf } = value;
  const result = c.temporary(
    byPrecision(
      value,
      () => c.numberCode.absDouble(c, code),
      () => `abs(${code})`,
    ),
  );
  if (!range) return { type, code: result, singleIf };
  const most = Math.max(-range[0], range[1]);
  const narrows = type === INTEGER || value.narrows;
  return { type: type === INTEGER && most > 32767 ? SINGLE : type, code: result, range: [0, most], narrows };
}

export function wholePart(c: Compiler, ofSingle: 'floor' | 'trunc', value: Value): Value {
  const ofDouble = ofSingle === 'floor' ? c.rt.numbers.intDouble : c.rt.numbers.fixDouble;
  asNumber(value);
  if (value.type !== DOUBLE && value.range) return { ...value, narrows: true };
  if (value.quotientOf) {
    // Rounding never takes such a quotient up to a whole number, so integer division gives the same.
    const [{ code: a, range = ANY_WHOLE }, { code: b, range: [leastDivisor] = [1] }] = value.quotientOf;
    const most = Math.ceil(Math.max(-range[0], range[1]) / leastDivisor);
    return { ...single(c.temporary(`${a}>=0?${a}/${b}|0:${ofSingle}(${a}/${b})|0`), [-most, most]), narrows: true };
  }
  const code = c.temporary(
    byPrecision(
      value,
      () => c.apply(ofDouble, value.code),
      () => `${ofSingle}(${value.code})+0`,
    ),
  );
  return value.type === DOUBLE
    ? { type: DOUBLE, code, singleIf: value.singleIf }
    : { ...single(code, ANY_WHOLE), narrows: true };
}
