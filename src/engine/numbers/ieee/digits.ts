import { DOUBLE, type NumberType } from '../types.ts';
import { silent } from '../warnings.ts';
import { TEN_TO_50 } from './decimal-scale.ts';
import { divideDouble, multiplyDouble } from './double.ts';
import { MAX_DOUBLE, MAX_SINGLE, MIN_DOUBLE, MIN_SINGLE } from './range.ts';
import { residue } from './residue.ts';

/** A number as scaled·10^exponent, where `scaled` has 7 or 15 digits before its point, or is zero. */
export interface Decimal {
  scaled: number;
  exponent: number;
}

/** The first double that is taken to have 16 digits. */
export const DOUBLE_UPPER_BOUND = 999999999999999.6;
const DOUBLE_LOWER_BOUND = 99999999999999.97;
const SINGLE_UPPER_BOUND = 1e7;
const SINGLE_LOWER_BOUND = 999999.9375;

export const ZERO = 0x30;
const ZEROS = Array.from({ length: 8 }, (_, count) => '0'.repeat(count));

export function digitCount(type: NumberType): number {
  return type === DOUBLE ? 15 : 7;
}

/** The size of a value for printing: denormals are zero, and infinities and NaNs the largest number. */
export function printableSize(value: number, type: NumberType): number {
  const size = Math.abs(value);
  if (size < (type === DOUBLE ? MIN_DOUBLE : MIN_SINGLE)) return 0;
  const largest = type === DOUBLE ? MAX_DOUBLE : MAX_SINGLE;
  return size <= largest ? size : largest;
}

/** Scales a printable size by tens, rounding at every step. */
export function toDecimal(size: number, type: NumberType): Decimal {
  if (size === 0) return { scaled: 0, exponent: 0 };
  return type === DOUBLE ? doubleToDecimal(size) : singleToDecimal(size);
}

function singleToDecimal(scaled: number): Decimal {
  let exponent = 0;
  for (; scaled < SINGLE_LOWER_BOUND; exponent--) scaled = Math.fround(scaled * 10);
  for (; scaled >= SINGLE_UPPER_BOUND; exponent++) scaled = Math.fround(scaled / 10);
  return { scaled, exponent };
}

function doubleToDecimal(scaled: number): Decimal {
  let exponent = 0;
  for (; scaled < 2 ** -169; exponent -= 50) scaled = multiplyDouble(scaled, TEN_TO_50, silent);
  for (; scaled < 2 ** 17; exponent -= 10) scaled = multiplyDouble(scaled, 1e10, silent);
  while (scaled >= DOUBLE_UPPER_BOUND) {
    for (; scaled >= 2 ** 224; exponent += 50) scaled = divideDouble(scaled, TEN_TO_50, silent);
    for (; scaled >= 2 ** 91; exponent += 10) scaled = divideDouble(scaled, 1e10, silent);
    scaled /= 10;
    exponent++;
    if (scaled < DOUBLE_UPPER_BOUND) return { scaled, exponent };
  }
  for (; scaled < DOUBLE_LOWER_BOUND; exponent--) scaled *= 10;
  return { scaled, exponent };
}

/**
 * Rounds to a whole number and gives its 7 or 15 digits, with leading zeros. If rounding carries, the first digit
 * is ten: a single writes that as `10`, which adds a character, and a double as `:`.
 */
export function roundedDigits(scaled: number, type: NumberType): string {
  if (type !== DOUBLE) return padded(Math.fround(scaled + 0.5), 7);
  residue.present = false;
  const whole = Math.floor(scaled + 0.5);
  if (whole >= 1e15) return ':00000000000000';
  // Two small integers turn into text faster than one large one.
  const high = Math.floor(whole / 1e8);
  return padded(high, 7) + padded(whole - high * 1e8, 8);
}

function padded(n: number, length: number): string {
  const digits = String(n | 0);
  return digits.length < length ? ZEROS[length - digits.length] + digits : digits;
}

/** The likes of E+07 and D-100. */
export function exponentText(exponent: number, type: NumberType): string {
  const size = Math.abs(exponent);
  return (type === DOUBLE ? 'D' : 'E') + (exponent < 0 ? '-' : '+') + (size < 10 ? '0' : '') + String(size);
}
