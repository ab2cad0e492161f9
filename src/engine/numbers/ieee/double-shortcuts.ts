/**
 * Quick proofs that IEEE's answer to a double operation is also the original's. Where one fails, the exact routine
 * decides. They read their numbers from `held`, as V8 would box them as arguments.
 */

/** Two operands, and IEEE's result. */
export const held = new Float64Array(3);
/** The low and the high word of each. */
const words = new Int32Array(held.buffer);

/** Stored exponents between these are far enough from underflow and overflow. */
const LEAST_EXPONENT = 100;
const MOST_EXPONENT = 2045;

export function sumIsIeee(): boolean {
  const first = (words[1] << 1) >>> 21;
  const second = (words[3] << 1) >>> 21;
  const exponent = first > second ? first : second;
  const gap = exponent + exponent - first - second;
  const cancelled = exponent - ((words[5] << 1) >>> 21);
  if (exponent < LEAST_EXPONENT || exponent > MOST_EXPONENT || gap > 31) return false;
  if (gap < 4) return cancelled < 52;
  const smallLow = first < second ? words[0] : words[2];
  const dropped = smallLow << (32 - gap);
  if (dropped === 0) return true;
  if (gap > 7 && (smallLow & 0x3f) === 0) return false;
  if ((words[1] ^ words[3]) >= 0) return true;
  // A difference takes a quarter to a half of the last place for a tie, which changes only an odd result.
  return cancelled === 0 && (dropped >>> 30 !== 1 || (words[4] & 1) === 0);
}

/** For a product that is in range. */
export function productIsIeee(): boolean {
  return !mayOverlookBits(words[1], words[0], words[2]);
}

/**
 * From the first operand's words and the second's low word. The exact product must have nothing but bits that can be
 * overlooked at its low end, and the first operand a zero byte above one that is not zero.
 */
export function mayOverlookBits(high: number, low: number, otherLow: number): boolean {
  if ((Math.imul(low, otherLow) & 0x3f3f3f3f) !== 0) return false;
  // Each zero byte is marked with 80H.
  const zerosLow = ~(((low & 0x7f7f7f7f) + 0x7f7f7f7f) | low) & 0x80808080;
  const zerosHigh = ~(((high & 0x7f7f) + 0x7f7f) | high) & 0x8080;
  return ((zerosLow & ~((zerosLow << 8) | 0x80)) | (zerosHigh & ~((zerosHigh << 8) | (zerosLow >>> 24)))) !== 0;
}
