import { SINGLE, type Warn } from '../types.ts';
import { binaryExponent } from '../bits.ts';
import { MAX_SINGLE, MIN_SINGLE } from './range.ts';
import { divideByZero, overflow } from './warnings.ts';

/** The single just below 1. */
const BELOW_ONE = 1 - 2 ** -24;

/** From here up, a quotient may overflow although it would fit. */
export const TOP_BINADE = 2 ** 127;

/** Halfway between MIN_SINGLE and the 24-bit number below it. */
const ROUNDS_UP_TO_MIN = MIN_SINGLE * (1 - 2 ** -25);

/** Rounds to a single, nearest-even, with the original's overflow and underflow. */
export function limitSingle(x: number, warn: Warn): number {
  if (Math.abs(x) < ROUNDS_UP_TO_MIN) return 0;
  const rounded = Math.fround(x);
  return Math.abs(rounded) <= MAX_SINGLE ? rounded : overflow(x, SINGLE, warn);
}

/**
 * a + b, not checked for range. An operand 25 or more binary places below the other is ignored, which departs
 * from IEEE only where the sum would be the single just below a power of two.
 */
export function roundedSum(a: number, b: number): number {
  const sum = Math.fround(a + b);
  return sum === a * BELOW_ONE || sum === b * BELOW_ONE ? sumBelowPowerOfTwo(a, b) : sum;
}

function sumBelowPowerOfTwo(a: number, b: number): number {
  const gap = binaryExponent(a) - binaryExponent(b);
  if (gap >= 25) return a;
  return gap <= -25 ? b : Math.fround(a + b);
}

export function addSingle(a: number, b: number, warn: Warn): number {
  return limitSingle(roundedSum(a, b), warn);
}

/** In a product or quotient, an all-ones exponent counts as -128 and an all-zeros one makes the number zero. */
function asFactor(x: number): number {
  const size = Math.abs(x);
  if (size <= MAX_SINGLE) return size < MIN_SINGLE ? 0 : x;
  return (size === Infinity ? Math.sign(x) : 1.5) * 2 ** -128;
}

export function multiplySingle(a: number, b: number, warn: Warn): number {
  return limitSingle(asFactor(a) * asFactor(b), warn);
}

export function divideSingle(a: number, b: number, warn: Warn): number {
  const divisor = asFactor(b);
  if (divisor === 0) return divideByZero(a, SINGLE, warn);
  const dividend = asFactor(a);
  const quotient = dividend / divisor;
  // Overflow is judged on the exponents alone, so 2E38/.75 overflows.
  if (Math.abs(quotient) > TOP_BINADE && binaryExponent(dividend) - binaryExponent(divisor) > 127) {
    return overflow(quotient, SINGLE, warn);
  }
  return limitSingle(quotient, warn);
}
