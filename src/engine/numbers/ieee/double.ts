import { DOUBLE, type Warn } from '../types.ts';
import { binaryExponent, highWord, lowWord, powerOfTwo } from '../bits.ts';
import { MAX_DOUBLE, MIN_DOUBLE } from './range.ts';
import { residue } from './residue.ts';
import { divideByZero, overflow } from './warnings.ts';

/** Applies the original's overflow and underflow to an IEEE double. */
export function limitDouble(x: number, warn: Warn): number {
  const size = Math.abs(x);
  if (size < MIN_DOUBLE) return 0;
  return size <= MAX_DOUBLE ? x : overflow(x, DOUBLE, warn);
}

/** Small enough for V8 to inline, which spares the boxing of three numbers. */
export function multiplyDouble(a: number, b: number, warn: Warn): number {
  const product = a * b;
  const size = Math.abs(product);
  if (!(size > MIN_DOUBLE && size <= MAX_DOUBLE) || mayLookLikeTie(a, b, product)) return unusualProduct(a, b, warn);
  residue.present = true;
  return product;
}

function unusualProduct(a: number, b: number, warn: Warn): number {
  if (Math.abs(a) < MIN_DOUBLE || Math.abs(b) < MIN_DOUBLE) return 0;
  residue.present = true;
  const product = a * b;
  const size = Math.abs(product);
  return size > 0 && size <= MAX_DOUBLE ? bytewiseProduct(a, b) : limitDouble(product, warn);
}

export function divideDouble(a: number, b: number, warn: Warn): number {
  if (Math.abs(b) < MIN_DOUBLE) return divideByZero(a, DOUBLE, warn);
  if (Math.abs(a) < MIN_DOUBLE) return 0;
  residue.present = true;
  const quotient = a / b;
  // IEEE's coarser steps below MIN_DOUBLE can round up a quotient that the original takes to zero.
  if (Math.abs(quotient) === MIN_DOUBLE && Math.abs((2 * a) / b) < 2 * MIN_DOUBLE) return 0;
  return limitDouble(quotient, warn);
}

/** Overlooked bits matter only by making a product look like a tie, which rounds down to even: IEEE's must be odd. */
function mayLookLikeTie(a: number, b: number, product: number): boolean {
  return mayOverlookBits(highWord(a), lowWord(a), lowWord(b)) && (lowWord(product) & 1) === 1;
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

function significand(x: number): bigint {
  return BigInt(((highWord(x) & 0xfffff) + 0x100000) * 2 ** 32 + (lowWord(x) >>> 0));
}

/**
 * The exact product, less what the original overlooks. It takes `a` a byte at a time from the low end, and at each
 * zero byte forgets the top two bits of the byte last shifted out of the running total.
 */
function bytewiseProduct(a: number, b: number): number {
  const multiplier = significand(a);
  let product = multiplier * significand(b);
  for (let place = 8n; place < 48n; place += 8n) {
    if (((multiplier >> place) & 0xffn) === 0n) product &= ~(0xc0n << (place - 8n));
  }
  const scaled = Number(product) * 2 ** -104;
  const exponent = binaryExponent(scaled) + binaryExponent(a) + binaryExponent(b);
  if (exponent < -1022) return 0;
  const size = (scaled / powerOfTwo(binaryExponent(scaled))) * powerOfTwo(exponent);
  return a < 0 === b < 0 ? size : -size;
}
