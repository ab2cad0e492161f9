/**
 * The original's double operations from IEEE's, wherever a few bits settle how the two differ. They take their numbers
 * from `held`, as V8 would box them as arguments, and are true if they have left another result there.
 */
import type { Warn } from '../types.ts';
import { addDouble } from './double-add.ts';
import { mayOverlookBits, multiplyDouble } from './double.ts';
import { residue } from './residue.ts';

/** Two operands, and IEEE's result. */
export const held = new Float64Array(3);
/** The low and the high word of each. */
export const words = new Int32Array(held.buffer);

/** Stored exponents between these are far enough from underflow and overflow. */
const LEAST_EXPONENT = 100;
const MOST_EXPONENT = 2045;

/** Settles most sums, and is small enough for V8 to build several into one region. */
export function mendSum(warn: Warn): boolean {
  const bits = words;
  const first = bits[1];
  const exponent = (bits[5] << 1) >>> 21;
  const firstGap = exponent - ((first << 1) >>> 21);
  const secondGap = exponent - ((bits[3] << 1) >>> 21);
  const gap = firstGap | secondGap;
  const smallLow = firstGap === 0 ? bits[2] : bits[0];
  const dropped = smallLow << -gap;
  // Usually the larger operand has the result's exponent, and the smaller leaves a sticky bit or loses nothing.
  const isUsual = firstGap * secondGap === 0 && gap >>> 5 === 0 && ((smallLow & 0x3f) !== 0 || dropped === 0);
  if (!isUsual || exponent < LEAST_EXPONENT || exponent > MOST_EXPONENT) return addExactly(warn);
  residue.present = true;
  // In the top bit, to spare branches: the signs differ, the result is odd, and the dropped bits begin with 01.
  return ((first ^ bits[3]) & (bits[4] << 31) & ~dropped & (dropped << 1)) < 0 && mendTie(dropped, warn);
}

/** A difference takes a quarter to a half of the last place for a tie, if it sees any bit beyond the first three. */
function mendTie(dropped: number, warn: Warn): true {
  if ((dropped & 0x1f000000) === 0) return addExactly(warn);
  words[4]--;
  return true;
}

function addExactly(warn: Warn): true {
  held[2] = addDouble(held[0], held[1], warn);
  return true;
}

/** For a product that is in range. */
export function mendProduct(warn: Warn): boolean {
  if (!mayOverlookBits(words[1], words[0], words[2])) return false;
  held[2] = multiplyDouble(held[0], held[1], warn);
  return true;
}
