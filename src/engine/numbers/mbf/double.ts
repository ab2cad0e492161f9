import { ErrorCode } from '../../errors.ts';
import type { Warn } from '../types.ts';
import { roundedDouble } from './double-add.ts';
import { quotientExponent } from './single.ts';
import { doubleOverflow, HALF_BITS, HALF_MASK, TOP_BIT, Wide, ZERO } from './wide.ts';

const { imul } = Math;
const QUARTER_BITS = 14;
const QUARTER_MASK = 0x3fff;
const HALF_SCALE = 2 ** HALF_BITS;
/** More than the error of an estimated part of a quotient, so that the estimate is never too small. */
const MARGIN = 2 ** -20;

function lowProduct(a: number, b: number): number {
  return imul(a, b) & HALF_MASK;
}

/** a × b less its low half, for an `a` of up to 29 bits. Integers give it sooner than floating point can. */
function highProduct(a: number, b: number): number {
  const aHigh = a >> QUARTER_BITS;
  const aLow = a & QUARTER_MASK;
  const bHigh = b >> QUARTER_BITS;
  const bLow = b & QUARTER_MASK;
  const middle = (imul(aHigh, bLow) + imul(aLow, bHigh) + (imul(aLow, bLow) >> QUARTER_BITS)) | 0;
  return (imul(aHigh, bHigh) + (middle >> QUARTER_BITS)) | 0;
}

export function multiplyDouble(a: Wide, b: Wide, warn: Warn): Wide {
  // A zero product keeps the left operand's other bits.
  if (a.exponent === 0 || b.exponent === 0) return new Wide(a.sign, 0, a.high, a.low);
  const sign = a.sign ^ b.sign;
  const exponent = a.exponent + b.exponent - 128;
  if (exponent > 255) return doubleOverflow(sign, warn);
  const third = lowProduct(a.high, b.low) + lowProduct(a.low, b.high) + highProduct(a.low, b.low);
  const second =
    lowProduct(a.high, b.high) + highProduct(a.high, b.low) + highProduct(a.low, b.high) + (third >> HALF_BITS);
  const high = highProduct(a.high, b.high) + (second >> HALF_BITS);
  // The low half, and the two bits after it.
  const rest = ((second & HALF_MASK) << 2) | ((third >> (HALF_BITS - 2)) & 3);
  if (high >= TOP_BIT) return roundedDouble(sign, exponent, high, rest >> 2, (rest >> 1) & 1, warn);
  return roundedDouble(
    sign,
    exponent - 1,
    (high << 1) | (rest >> (HALF_BITS + 1)),
    (rest >> 1) & HALF_MASK,
    rest & 1,
    warn,
  );
}

/**
 * The high half of (high, low) × 2^28 - digit × divisor, from which lowProduct(digit, divisor.low) remains to be
 * taken. It is small, so 32-bit arithmetic finds it.
 */
function remainderHigh(high: number, low: number, digit: number, divisor: Wide): number {
  const carried = divisor.low === 0 ? 0 : highProduct(digit, divisor.low);
  return ((high << HALF_BITS) + low - imul(digit, divisor.high) - carried) | 0;
}

/** Long division in two digits of 28 bits, each estimated in floating point and then checked. */
function quotient(a: Wide, b: Wide, exponent: number, warn: Warn): Wide {
  const shift = a.high < b.high || (a.high === b.high && a.low < b.low) ? 1 : 0;
  const aHigh = a.high << shift;
  const aLow = a.low << shift;
  const scale = HALF_SCALE / (b.high * HALF_SCALE + b.low);
  let first = ((aHigh * HALF_SCALE + aLow) * scale + MARGIN) | 0;
  let high = remainderHigh(aHigh, aLow, first, b);
  let low = 0 - lowProduct(first, b.low);
  if (high + (low >> HALF_BITS) < 0) {
    first--;
    high += b.high;
    low += b.low;
  }
  let second = ((high * HALF_SCALE + low) * scale + MARGIN) | 0;
  if (remainderHigh(high, low, second, b) + ((0 - lowProduct(second, b.low)) >> HALF_BITS) < 0) second--;
  return roundedDouble(
    a.sign ^ b.sign,
    exponent - shift,
    first >> 1,
    ((first & 1) << (HALF_BITS - 1)) | (second >> 1),
    second & 1,
    warn,
  );
}

/** The likes of 1D38 divide anything to zero, since their exponent is taken for none. */
function exponentOfQuotient(a: Wide, b: Wide): number {
  return b.exponent === 255 ? 0 : quotientExponent(a.exponent, b.exponent);
}

/** 5.21's a / b. Division by zero takes its sign from the zero, not from a. */
export function divideDoubleChecked(a: Wide, b: Wide, warn: Warn): Wide {
  if (b.exponent === 0) return doubleOverflow(b.sign, warn, ErrorCode.DivisionByZero);
  const exponent = exponentOfQuotient(a, b);
  if (a.exponent === 0 || exponent === 0) return ZERO;
  if (exponent === 256 || exponent > 257) return doubleOverflow(a.sign ^ b.sign, warn);
  return quotient(a, b, exponent & 0xff, warn);
}

/** 4.51's a / b. It does not notice a zero dividend, so 0#/.1# is a tiny number. */
export function divideDoubleWrapping(a: Wide, b: Wide, warn: Warn): Wide {
  if (b.exponent === 0) return doubleOverflow(b.sign, warn, ErrorCode.DivisionByZero);
  const exponent = exponentOfQuotient(a, b);
  if (exponent === 0) return ZERO;
  if (exponent < 256) return quotient(a, b, exponent, warn);
  const isShifted = a.high < b.high || (a.high === b.high && a.low < b.low);
  if (exponent > (isShifted ? 256 : 257)) return doubleOverflow(a.sign ^ b.sign, warn);
  return quotient(a, b, isShifted ? exponent : exponent & 0xff, warn);
}
