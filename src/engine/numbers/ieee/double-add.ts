import type { Warn } from '../types.ts';
import { binaryExponent, highWord, lowWord, powerOfTwo } from '../bits.ts';
import { limitDouble } from './double.ts';
import { MIN_DOUBLE } from './range.ts';
import { residue } from './residue.ts';

/** An operand this many binary places below the other is ignored. */
const IGNORED_GAP = 55;
/** Up to this gap the guard byte holds all of the smaller operand, and rounding is IEEE's. */
const LOSSLESS_GAP = 3;
const STICKY = 0x20;
const LIFT = 2 ** 128;

/** a + b as the original rounds it; subtract by negating b. */
export function addDouble(a: number, b: number, warn: Warn): number {
  if (Math.abs(b) < MIN_DOUBLE) return a;
  if (Math.abs(a) < MIN_DOUBLE) return b;
  const aIsLarger = Math.abs(a) >= Math.abs(b);
  const large = aIsLarger ? a : b;
  const small = aIsLarger ? b : a;
  const exponent = binaryExponent(large);
  const gap = exponent - binaryExponent(small);
  if (gap >= IGNORED_GAP) return large;
  residue.present = true;
  const sum = large + small;
  if (gap <= LOSSLESS_GAP) {
    // Normalising gives up after 51 places, so neighbouring doubles differ by zero.
    return exponent - binaryExponent(sum) > 51 ? 0 : limitDouble(sum, warn);
  }
  const roundsAsIeee = large < 0 === small < 0 && (gap < 8 || leavesSticky(small, 1));
  if (roundsAsIeee || sum - large === small) return limitDouble(sum, warn);
  // Near underflow, 1/256 of the last place is too small for a JavaScript number.
  if (exponent < -900) return limitDouble(guardedSum(large * LIFT, small * LIFT, exponent + 128, gap) / LIFT, warn);
  return limitDouble(guardedSum(large, small, exponent, gap), warn);
}

/** Cuts `small` down to what the original sees of it; IEEE addition then rounds as the original does. */
function guardedSum(large: number, small: number, exponent: number, gap: number): number {
  const lastPlace = powerOfTwo(exponent - 52);
  const size = Math.abs(large) / lastPlace;
  const aligned = Math.abs(small) / lastPlace;
  const whole = Math.floor(aligned);
  const guard = guardByte(small, aligned - whole, gap);
  const unit = large < 0 ? -lastPlace : lastPlace;
  if (large < 0 === small < 0) return (size + (whole + (guard & 0xe0) / 256)) * unit;
  // Rounding reads three bits of the difference's guard byte, after the shift that a lost leading bit causes.
  const unread = size - 2 ** 52 - whole >= guard / 256 ? 0x1f : 0x0f;
  return (size - (whole + ((guard + unread) & ~unread) / 256)) * unit;
}

/** The eight bits kept below the last place once `small` has moved `gap` places right: bytes first, then bits. */
function guardByte(small: number, fraction: number, gap: number): number {
  const bitShifts = gap & 7;
  let window = (fraction * (256 << bitShifts)) | 0;
  if (leavesSticky(small, gap >> 3)) window |= STICKY;
  for (let shift = 0; shift < bitShifts; shift++) window = (window >> 1) | (window & STICKY);
  return window;
}

/** Whether dropping low bytes of x's significand is noticed: the top two bits of each byte are not. */
function leavesSticky(x: number, bytes: number): boolean {
  const noticed = 0x3f3f3f3f;
  if (bytes < 4) return (lowWord(x) & noticed & ((1 << (8 * bytes)) - 1)) !== 0;
  return ((lowWord(x) & noticed) | (highWord(x) & noticed & ((1 << (8 * (bytes - 4))) - 1))) !== 0;
}
