// Generated code uses these four too. What is put in one must be read from its twin before anything is called.
export const singles = new Float32Array(1);
export const singleWords = new Int32Array(singles.buffer);
export const doubles = new Float64Array(1);
/** Low word first, as on every processor that JavaScript engines support in practice. */
export const doubleWords = new Int32Array(doubles.buffer);

const LEAST_EXPONENT = -1022;
const POWERS_OF_TWO = Float64Array.from({ length: 2046 }, (_, index) => doubleFromWords((index + 1) << 20, 0));

/** The 32 bits that store a single. */
export function singleBits(x: number): number {
  singles[0] = x;
  return singleWords[0];
}

export function singleFromBits(bits: number): number {
  singleWords[0] = bits;
  return singles[0];
}

/** A double's sign, exponent and first 20 fraction bits. */
export function highWord(x: number): number {
  doubles[0] = x;
  return doubleWords[1];
}

/** A double's last 32 fraction bits. */
export function lowWord(x: number): number {
  doubles[0] = x;
  return doubleWords[0];
}

export function doubleFromWords(high: number, low: number): number {
  doubleWords[0] = low;
  doubleWords[1] = high;
  return doubles[0];
}

/** The n for which 2^n <= |x| < 2^(n+1); -1023 for zero. */
export function binaryExponent(x: number): number {
  return ((highWord(x) >>> 20) & 0x7ff) - 1023;
}

/** 2^n, for n from -1022 to 1023. */
export function powerOfTwo(n: number): number {
  return POWERS_OF_TWO[n - LEAST_EXPONENT];
}
