import type { Warn } from '../types.ts';
import { doubleOverflow, HALF_BITS, HALF_MASK, TOP_BIT, Wide, ZERO } from './wide.ts';

/** Rounds a normalised significand up if `roundBit` is 1, and checks the range. */
export function roundedDouble(
  sign: number,
  exponent: number,
  high: number,
  low: number,
  roundBit: number,
  warn: Warn,
): Wide {
  if (exponent <= 0) return ZERO;
  low += roundBit;
  high += low >> HALF_BITS;
  if (high > HALF_MASK) {
    high = TOP_BIT;
    exponent++;
  }
  return exponent > 255 ? doubleOverflow(sign, warn) : new Wide(sign, exponent, high, low & HALF_MASK);
}

/** Shifts a significand and the guard byte after it up to the leading 1, then rounds. */
function normalised(sign: number, exponent: number, high: number, low: number, guard: number, warn: Warn): Wide {
  let rest = guard << (HALF_BITS - 8);
  while (high === 0) {
    if (low === 0 && rest === 0) return ZERO;
    high = low;
    low = rest;
    rest = 0;
    exponent -= HALF_BITS;
  }
  const shift = Math.clz32(high) - (32 - HALF_BITS);
  high = (high << shift) | (low >> (HALF_BITS - shift));
  low = ((low << shift) & HALF_MASK) | (rest >> (HALF_BITS - shift));
  return roundedDouble(sign, exponent - shift, high, low, ((rest << shift) >> (HALF_BITS - 1)) & 1, warn);
}

/**
 * a + b, with `signOfB` in place of b's own sign. Neither version subtracts the bits that are shifted out of the
 * smaller operand: those under `guardMask` are added to the difference instead.
 */
export function signedSum(a: Wide, b: Wide, signOfB: number, guardMask: number, warn: Warn): Wide {
  if (b.exponent === 0) return a;
  const isSwapped = a.exponent < b.exponent;
  const large = isSwapped ? b : a;
  const small = isSwapped ? a : b;
  const sign = isSwapped ? signOfB : a.sign;
  const gap = large.exponent - small.exponent;
  if (gap > 56 || small.exponent === 0) return new Wide(sign, large.exponent, large.high, large.low);

  let high = small.high;
  let low = small.low;
  let rest = 0;
  let shift = gap;
  if (shift > HALF_BITS) {
    rest = low;
    low = high;
    high = 0;
    shift -= HALF_BITS;
  }
  const guard = (((low << (HALF_BITS - shift)) & HALF_MASK) | (rest >> shift)) >> (HALF_BITS - 8);
  low = ((high << (HALF_BITS - shift)) & HALF_MASK) | (low >> shift);
  high >>= shift;

  if (a.sign === signOfB) {
    low += large.low;
    high += large.high + (low >> HALF_BITS);
    low &= HALF_MASK;
    if (high <= HALF_MASK) return roundedDouble(sign, large.exponent, high, low, guard >> 7, warn);
    return roundedDouble(
      sign,
      large.exponent + 1,
      high >> 1,
      ((high & 1) << (HALF_BITS - 1)) | (low >> 1),
      low & 1,
      warn,
    );
  }
  low = large.low - low;
  high = large.high - high;
  const isReversed = high < 0 || (high === 0 && low < 0);
  if (isReversed) {
    high = 0 - high;
    low = 0 - low;
  }
  return normalised(
    isReversed ? sign ^ 1 : sign,
    large.exponent,
    high + (low >> HALF_BITS),
    low & HALF_MASK,
    guard & guardMask,
    warn,
  );
}

/** The sum of two doubles of one sign, on which the versions agree. */
export function addAlike(a: Wide, b: Wide, warn: Warn): Wide {
  return signedSum(a, b, b.sign, 0, warn);
}
