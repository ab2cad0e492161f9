import { ErrorCode } from '../errors.ts';
import { DOUBLE, INTEGER, SINGLE } from '../numbers/types.ts';
import type { Compiler } from './compiler.ts';
import type { Arithmetic } from './number-code.ts';
import {
  asNumber,
  byPrecision,
  integer,
  INTEGER_RANGE,
  isWithin,
  type Range,
  single,
  toDouble,
  type Value,
} from './value.ts';

/** Every whole number up to this size is a single. Sums that reach it are left to the original's own rounding. */
const EXACT_LIMIT = 2 ** 24 - 2;
const EXACT_RANGE: Range = [-EXACT_LIMIT, EXACT_LIMIT];

export function arithmetic(c: Compiler, operator: Arithmetic, left: Value, right: Value): Value {
  const operands = [asNumber(left), asNumber(right)];
  const { addSingle, multiplySingle, divideSingle } = c.rt.numbers;
  const routine = { '+': addSingle, '-': addSingle, '*': multiplySingle, '/': divideSingle }[operator];
  const exactly = (): string => c.apply(routine, left.code, operator === '-' ? `-${right.code}` : right.code, 'warn');
  if (operands.some(({ type }) => type === DOUBLE)) return doubleArithmetic(c, operator, left, right, exactly);

  const areIntegers = operator !== '/' && operands.every(({ type }) => type === INTEGER);
  const narrows = operands.every((value) => value.type === INTEGER || value.narrows);
  if (operator !== '/' && left.range && right.range) {
    const range = resultRange(operator, left.range, right.range);
    const result = wholeArithmetic(c, operator, left, right, range, exactly);
    return areIntegers && isWithin(result, INTEGER_RANGE) ? integer(result.code, result.range) : { ...result, narrows };
  }

  if (operator === '/' && isWithin(left, EXACT_RANGE) && isWithin(right, [1, EXACT_LIMIT])) {
    return { ...single(c.temporary(`fround(${left.code}/${right.code})`)), quotientOf: [left, right] };
  }
  return c.numberCode.single(c, operator, left, right, exactly);
}

/** `asSingles` is the code for operands that turn out to be singles after all. */
function doubleArithmetic(
  c: Compiler,
  operator: Arithmetic,
  left: Value,
  right: Value,
  asSingles: () => string,
): Value {
  const { addDouble, subtractDouble, multiplyDouble, divideDouble } = c.rt.numbers;
  const routine = { '+': addDouble, '-': subtractDouble, '*': multiplyDouble, '/': divideDouble }[operator];
  const [a, b] = [toDouble(c, left), toDouble(c, right)];
  const exactly = c.apply(routine, a, b, 'warn');
  const doubles = [left, right].filter(({ type }) => type === DOUBLE);
  if (!doubles.every((value) => value.singleIf)) {
    return { type: DOUBLE, code: c.numberCode.double(c, operator, a, b, exactly) };
  }
  const singleIf = doubles.map((value) => value.singleIf).join('&&');
  return { type: DOUBLE, code: c.temporary(`${singleIf}?${asSingles()}:${exactly}`), singleIf };
}

/**
 * Whole numbers need no rounding while they are small, and V8 can then keep them as integers. A region takes them to
 * stay small if it can still have the statement run cold instead.
 */
function wholeArithmetic(
  c: Compiler,
  operator: Arithmetic,
  left: Value,
  right: Value,
  range: Range,
  exactly: () => string,
): Value {
  const plain = `${left.code}${operator}${right.code}`;
  const result = single(plain, range);
  if (isWithin(result, EXACT_RANGE)) {
    result.code = c.temporary(operator === '*' ? `imul(${left.code},${right.code})` : `${plain}|0`);
  } else if (c.hot && !c.hasEffects && c.rt.code.wholeness.staysSmall(c.address)) {
    const exact = c.temporary(plain);
    const refusal = `{rt.code.wholeness.grewLarge(${c.address});${c.refusal}}`;
    c.emit(`if(${exact}>${EXACT_LIMIT}||${exact}<-${EXACT_LIMIT})${refusal}`);
    return single(c.temporary(`${exact}|0`), [Math.max(range[0], -EXACT_LIMIT), Math.min(range[1], EXACT_LIMIT)]);
  } else {
    // Adding 0 turns the product -0 into 0.
    result.code = c.temporary(operator === '*' ? `${plain}+0` : plain);
    c.emit(`if(!(${result.code}<=${EXACT_LIMIT}&&${result.code}>=-${EXACT_LIMIT}))${result.code}=+${exactly()};`);
  }
  return result;
}

function resultRange(operator: '+' | '-' | '*', [a, b]: Range, [c, d]: Range): Range {
  const ends = { '+': [a + c, b + d], '-': [a - d, b - c], '*': [a * c, a * d, b * c, b * d] }[operator];
  const widen = (end: number, sign: number): number => (Math.abs(end) <= EXACT_LIMIT ? end : sign * Infinity);
  return [widen(Math.min(...ends), -1), widen(Math.max(...ends), 1)];
}

export function negate(c: Compiler, value: Value): Value {
  const { code, range, type, singleIf } = asNumber(value);
  const result: Value = {
    type,
    code: c.temporary(
      byPrecision(
        value,
        () => c.numberCode.negateDouble(c, code),
        () => `0-${code}`,
      ),
    ),
    range: range && [0 - range[1], 0 - range[0]],
    singleIf,
    narrows: type === INTEGER || value.narrows,
  };
  return type === INTEGER && !isWithin(result, INTEGER_RANGE) ? { ...result, type: SINGLE } : result;
}

/** `\` and MOD, of two integers. */
export function divideIntegers(c: Compiler, operator: '/' | '%', left: Value, right: Value): Value {
  c.emit(`if(${right.code}===0)${c.raise(ErrorCode.DivisionByZero)};`);
  const code = c.temporary(`${left.code}${operator}${right.code}|0`);
  const canOverflow = operator === '/' && !isWithin(right, [0, 32767]);
  return canOverflow ? single(code, [-32768, 32768]) : integer(code);
}
