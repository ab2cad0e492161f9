import { ErrorCode } from '../../errors.ts';
import { powerOfTwo } from '../bits.ts';
import type { Warn } from '../types.ts';
import { EXPONENT_OF_ONE, exponentByte } from './layout.ts';

export const MAX_SINGLE = 2 ** 127 - 2 ** 103;
export const MIN_SINGLE = 2 ** -128;

/** Between these sizes, Math.fround keeps 24 bits and no operation overflows or underflows early. */
export const PLAIN_LEAST = 2 ** -125;
export const PLAIN_MOST = 2 ** 125;

/** Moves a tie away from zero. It is too small to carry any other sum or product of singles over a tie. */
export const NUDGE = 1 + 2 ** -51;
/** Moves a difference further from zero than the loss of the smaller operand's last bits can. */
export const GUARD_NUDGE = 1 + 2 ** -30;
/** The single just below 1. */
export const BELOW_ONE = 1 - 2 ** -24;

/** Warns, then gives the largest single with the sign of `sign`. */
export function singleOverflow(sign: number, warn: Warn, code: ErrorCode = ErrorCode.Overflow): number {
  warn(code);
  return sign < 0 ? -MAX_SINGLE : MAX_SINGLE;
}

/** Rounds to 24 bits, a tie away from zero, for a result well within the range. */
export function round(x: number): number {
  return Math.fround(x * NUDGE);
}

/** Rounds to a single, with overflow and underflow. */
export function limitSingle(x: number, warn: Warn): number {
  const size = Math.abs(x);
  if (size < PLAIN_LEAST) return size < MIN_SINGLE ? 0 : round(x * 4) / 4;
  const rounded = round(x);
  return Math.abs(rounded) <= MAX_SINGLE ? rounded : singleOverflow(x, warn);
}

/** a + b before rounding. The smaller keeps eight bits beyond the larger's last, or none if it starts too far down. */
function guardedSum(a: number, b: number): number {
  if (Math.abs(a) < Math.abs(b)) return guardedSum(b, a);
  if (b === 0) return a + 0;
  const exponent = exponentByte(a);
  if (exponent - exponentByte(b) > 24) return a;
  const lastGuardBit = powerOfTwo(exponent - EXPONENT_OF_ONE - 31);
  return a + Math.trunc(b / lastGuardBit) * lastGuardBit;
}

/** a + b, for a result well within the range. */
export function sum(a: number, b: number): number {
  const exact = a + b;
  const rounded = round(exact);
  const isPlain =
    rounded === Math.fround(exact * GUARD_NUDGE) && rounded !== a * BELOW_ONE && rounded !== b * BELOW_ONE;
  return isPlain ? rounded : round(guardedSum(a, b));
}

export function addSingle(a: number, b: number, warn: Warn): number {
  const result = sum(a, b);
  const size = Math.abs(result);
  return size >= PLAIN_LEAST && size <= PLAIN_MOST ? result : limitSingle(guardedSum(a, b), warn);
}

export function multiplySingle(a: number, b: number, warn: Warn): number {
  const exact = a * b;
  const size = Math.abs(exact);
  if (size >= PLAIN_LEAST && size <= PLAIN_MOST) return round(exact);
  if (size < MIN_SINGLE) return 0;
  // Overflow is judged on the exponents alone, so 1E38*1 overflows.
  return exponentByte(a) + exponentByte(b) - 128 > 255 ? singleOverflow(exact, warn) : limitSingle(exact, warn);
}

/** The exponent byte that a quotient has if its significand needs no shift; 0 if it is taken for zero at once. */
export function quotientExponent(dividend: number, divisor: number): number {
  const exponent = dividend - divisor + EXPONENT_OF_ONE;
  return exponent < 3 ? 0 : exponent;
}

/** `atTop` gives the result when the exponent byte would be 256 or 257, which the two versions mishandle differently. */
function divideSingle(
  a: number,
  b: number,
  warn: Warn,
  atTop: (quotient: number, exponent: number, warn: Warn) => number,
): number {
  if (b === 0) return singleOverflow(a, warn, ErrorCode.DivisionByZero);
  if (a === 0) return 0;
  const exponent = quotientExponent(exponentByte(a), exponentByte(b));
  if (exponent === 0) return 0;
  if (exponent > 257) return singleOverflow(a / b, warn);
  return exponent > 255 ? atTop(a / b, exponent, warn) : limitSingle(a / b, warn);
}

const overflowUnsigned = (_quotient: number, _exponent: number, warn: Warn): number => singleOverflow(1, warn);

function wrapExponent(quotient: number, exponent: number, warn: Warn): number {
  const actual = exponentByte(quotient);
  if (actual === 257) return limitSingle(quotient * 2 ** -256, warn);
  return actual === 256 && exponent === 256 ? 0 : limitSingle(quotient, warn);
}

/** 5.21's a / b. A quotient just too large overflows to the positive side. */
export function divideSingleChecked(a: number, b: number, warn: Warn): number {
  const quotient = Math.fround(a / b);
  const size = Math.abs(quotient);
  return size >= PLAIN_LEAST && size <= PLAIN_MOST ? quotient : divideSingle(a, b, warn, overflowUnsigned);
}

/** 4.51's a / b. A quotient just too large may wrap round to zero or to a tiny number. */
export function divideSingleWrapping(a: number, b: number, warn: Warn): number {
  const quotient = Math.fround(a / b);
  const size = Math.abs(quotient);
  return size >= PLAIN_LEAST && size <= PLAIN_MOST ? quotient : divideSingle(a, b, warn, wrapExponent);
}
