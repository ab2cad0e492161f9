import { ErrorCode } from '../errors.ts';
import { addSingle, BELOW_ONE, divideSingle, multiplySingle, TOP_BINADE } from '../numbers/arithmetic.ts';
import { DOUBLE, INTEGER, MIN_SINGLE } from '../numbers/types.ts';
import type { Compiler } from './compiler.ts';
import { doubleArithmetic } from './double-arithmetic.ts';
import { asNumber, integer, INTEGER_RANGE, isWithin, type Range, single, type Value } from './value.ts';

export type Arithmetic = '+' | '-' | '*' | '/';

const ROUTINES = { '+': addSingle, '-': addSingle, '*': multiplySingle, '/': divideSingle };

/** Every whole number up to this size is a single. Sums that reach it are left to the original's own rounding. */
const EXACT_LIMIT = 2 ** 24 - 2;
const EXACT_RANGE: Range = [-EXACT_LIMIT, EXACT_LIMIT];

export function arithmetic(c: Compiler, operator: Arithmetic, left: Value, right: Value): Value {
  const operands = [asNumber(left), asNumber(right)];
  const exactly = (): string =>
    c.apply(ROUTINES[operator], left.code, operator === '-' ? `-${right.code}` : right.code, 'warn');
  if (operands.some(({ type }) => type === DOUBLE)) return doubleArithmetic(c, operator, left, right, exactly);

  const areIntegers = operator !== '/' && operands.every(({ type }) => type === INTEGER);
  if (operator !== '/' && left.range && right.range) {
    const range = resultRange(operator, left.range, right.range);
    const result = wholeArithmetic(c, operator, left, right, range, exactly);
    return areIntegers && isWithin(result, INTEGER_RANGE) ? integer(result.code, range) : result;
  }

  return singleArithmetic(c, operator, left, right, exactly);
}

/** IEEE gives the original's answer except near the ends of the range, and for a sum just below a power of two. */
function singleArithmetic(c: Compiler, operator: Arithmetic, left: Value, right: Value, exactly: () => string): Value {
  const [a, b] = [left.code, right.code];
  if (operator === '/' && isWithin(left, EXACT_RANGE) && isWithin(right, [1, EXACT_LIMIT])) {
    return { ...single(c.temporary(`fround(${a}/${b})`)), quotientOf: [left, right] };
  }
  const result = c.temporary(`fround(${a}${operator}${b})`);
  const isSum = operator === '+' || operator === '-';
  const staysInRange = isSum && (isWithin(left, EXACT_RANGE) || isWithin(right, EXACT_RANGE));
  const doubts = staysInRange ? [] : [`!(abs(${result})>${MIN_SINGLE}&&abs(${result})<${TOP_BINADE})`];
  if (isSum) doubts.push(`${result}===${a}*${BELOW_ONE}`, `${result}===${b}*${operator}${BELOW_ONE}`);
  const unlessZero = operator === '/' ? '' : `${a}${operator}${b}===0?0:`;
  c.emit(`if(${doubts.join('||')})${result}=${unlessZero}+${exactly()};`);
  return single(result);
}

/** Whole numbers need no rounding while they are small, and V8 can then keep them as integers. */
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
    code: c.temporary(`0-${code}`),
    range: range && [0 - range[1], 0 - range[0]],
    singleIf,
  };
  return type === INTEGER && !isWithin(result, INTEGER_RANGE) ? single(result.code, result.range) : result;
}

/** `\` and MOD, of two integers. */
export function divideIntegers(c: Compiler, operator: '/' | '%', left: Value, right: Value): Value {
  c.emit(`if(${right.code}===0)${c.raise(ErrorCode.DivisionByZero)};`);
  const code = c.temporary(`${left.code}${operator}${right.code}|0`);
  const canOverflow = operator === '/' && !isWithin(right, [0, 32767]);
  return canOverflow ? single(code, [-32768, 32768]) : integer(code);
}
