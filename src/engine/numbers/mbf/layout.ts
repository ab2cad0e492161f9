import { binaryExponent, highWord, lowWord } from '../bits.ts';

/** The exponent byte of the numbers from 1 up to 2. A byte of 0 means zero, whatever the other bits are. */
export const EXPONENT_OF_ONE = 129;

/** What a single's significand is multiplied by, for each exponent byte and sign bit. */
export const SCALES = Float64Array.from({ length: 512 }, (_, top) =>
  top < 2 ? 0 : (top & 1 ? -1 : 1) * 2 ** ((top >> 1) - EXPONENT_OF_ONE - 23),
);

/** A single's exponent byte and sign bit, in their places, for each sign and exponent of a JavaScript number. */
export const TOPS = Int32Array.from({ length: 4096 }, (_, top) =>
  top % 2048 === 0 ? 0 : ((top - 1023 + EXPONENT_OF_ONE) << 24) | ((top >> 11) << 23),
);

/** The exponent byte of a single that is not zero. */
export function exponentByte(x: number): number {
  return binaryExponent(x) + EXPONENT_OF_ONE;
}

/** The single that 32 bits store: from the top, the exponent byte, the sign and 23 bits of fraction. */
export function decodeSingle(bits: number): number {
  return ((bits & 0x7fffff) | 0x800000) * SCALES[bits >>> 23];
}

export function encodeSingle(x: number): number {
  const high = highWord(x);
  return TOPS[high >>> 20] | ((high & 0xfffff) << 3) | (lowWord(x) >>> 29);
}

export function readSingle(view: DataView, at: number): number {
  return decodeSingle(view.getInt32(at, true));
}

export function writeSingle(view: DataView, at: number, x: number): void {
  view.setInt32(at, encodeSingle(x), true);
}
