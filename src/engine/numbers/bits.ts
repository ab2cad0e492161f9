const scratch = new DataView(new ArrayBuffer(8));

/** The 32 bits that store a single. */
export function singleBits(x: number): number {
  scratch.setFloat32(0, x, true);
  return scratch.getInt32(0, true);
}

export function singleFromBits(bits: number): number {
  scratch.setInt32(0, bits, true);
  return scratch.getFloat32(0, true);
}

/** A double's sign, exponent and first 20 fraction bits. */
export function highWord(x: number): number {
  scratch.setFloat64(0, x, true);
  return scratch.getInt32(4, true);
}

/** A double's last 32 fraction bits. */
export function lowWord(x: number): number {
  scratch.setFloat64(0, x, true);
  return scratch.getInt32(0, true);
}

export function doubleFromWords(high: number, low: number): number {
  scratch.setInt32(0, low, true);
  scratch.setInt32(4, high, true);
  return scratch.getFloat64(0, true);
}

/** The n for which 2^n <= |x| < 2^(n+1); -1023 for zero. */
export function binaryExponent(x: number): number {
  return ((highWord(x) >>> 20) & 0x7ff) - 1023;
}

/** 2^n, for n from -1022 to 1023. */
export function powerOfTwo(n: number): number {
  return doubleFromWords((n + 1023) << 20, 0);
}
