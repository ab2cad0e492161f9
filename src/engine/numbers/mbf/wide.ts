import { ErrorCode } from '../../errors.ts';
import { highWord, lowWord, powerOfTwo } from '../bits.ts';
import type { Warn } from '../types.ts';
import { EXPONENT_OF_ONE } from './layout.ts';

export const HALF_BITS = 28;
export const HALF_MASK = 0xfffffff;
/** The significand's leading 1, in the high half. */
export const TOP_BIT = 0x8000000;

/** A double. Its 56-bit significand does not fit a JavaScript number, so it is held as two halves of 28 bits. */
export class Wide {
  // Declared only: a field that began as undefined would slow every use of it.
  /** 1 if negative, otherwise 0. */
  declare readonly sign: number;
  /** The exponent byte. If it is 0 the number is zero, and the other fields are stray bits. */
  declare readonly exponent: number;
  declare readonly high: number;
  declare readonly low: number;

  constructor(sign: number, exponent: number, high: number, low: number) {
    this.sign = sign;
    this.exponent = exponent;
    this.high = high;
    this.low = low;
  }
}

export const ZERO = new Wide(0, 0, TOP_BIT, 0);

/** Warns, then gives the largest double of that sign. */
export function doubleOverflow(sign: number, warn: Warn, code: ErrorCode = ErrorCode.Overflow): Wide {
  warn(code);
  return new Wide(sign, 255, HALF_MASK, HALF_MASK);
}

/** CDBL of an integer or a single. Any other JavaScript number within the range is kept exactly too. */
export function singleToDouble(x: number): Wide {
  if (x === 0) return ZERO;
  const high = highWord(x);
  const low = lowWord(x);
  const exponent = ((high >>> 20) & 0x7ff) - 1023 + EXPONENT_OF_ONE;
  return new Wide(high >>> 31, exponent, TOP_BIT | ((high & 0xfffff) << 7) | (low >>> 25), (low << 3) & HALF_MASK);
}

/** The nearest JavaScript number. */
export function doubleToNumber(x: Wide): number {
  if (x.exponent === 0) return 0;
  const size = (x.high * 2 ** HALF_BITS + x.low) * powerOfTwo(x.exponent - EXPONENT_OF_ONE - 55);
  return x.sign ? -size : size;
}

export function negateDouble(x: Wide): Wide {
  return new Wide(x.sign ^ 1, x.exponent, x.high, x.low);
}

export function signOfDouble(x: Wide): number {
  return x.exponent === 0 ? 0 : 1 - 2 * x.sign;
}

export function absDouble(x: Wide): Wide {
  return signOfDouble(x) < 0 ? negateDouble(x) : x;
}

/** -1, 0 or 1, as a is below, equal to or above b. */
export function compareDouble(a: Wide, b: Wide): number {
  if (a.exponent === 0) return 0 - signOfDouble(b);
  if (b.exponent === 0 || a.sign !== b.sign) return 1 - 2 * a.sign;
  const difference = a.exponent - b.exponent || a.high - b.high || a.low - b.low;
  if (difference === 0) return 0;
  return difference > 0 ? 1 - 2 * a.sign : 2 * a.sign - 1;
}

/** The double whose first four bytes are those of a single, `top`. */
export function decodeDouble(top: number, rest: number): Wide {
  return new Wide((top >>> 23) & 1, top >>> 24, TOP_BIT | ((top & 0x7fffff) << 4) | (rest >>> 28), rest & HALF_MASK);
}

export function readDouble(view: DataView, at: number): Wide {
  return decodeDouble(view.getInt32(at + 4, true), view.getInt32(at, true));
}

export function writeDouble(view: DataView, at: number, x: Wide): void {
  view.setInt32(at, (x.high << HALF_BITS) | x.low, true);
  view.setInt32(at + 4, (x.exponent << 24) | (x.sign << 23) | ((x.high >> 4) & 0x7fffff), true);
}
