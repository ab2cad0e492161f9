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
  // Usually the larger operand has the result's exponent, and the smaller leaves a sticky bit.
  const isUsual = firstGap * secondGap === 0 && gap >>> 5 === 0 && (smallLow & 0x3f) !== 0;
  if (!isUsual || exponent < LEAST_EXPONENT || exponent > MOST_EXPONENT) return mendDoubtfulSum(warn);
  residue.present = true;
  // In the top bit, to spare branches: the signs differ, the result is odd, and the dropped bits begin with 01.
  const mayPassForTie = (first ^ bits[3]) & (bits[4] << 31) & ~(smallLow << -gap) & (smallLow << (33 - gap));
  return mayPassForTie < 0 && mendDoubtfulSum(warn);
}

function mendDoubtfulSum(warn: Warn): boolean {
  const first = (words[1] << 1) >>> 21;
  const second = (words[3] << 1) >>> 21;
  const exponent = first > second ? first : second;
  const gap = exponent + exponent - first - second;
  const cancelled = exponent - ((words[5] << 1) >>> 21);
  if (exponent < LEAST_EXPONENT || exponent > MOST_EXPONENT || gap > 31 || cancelled > 51) return addExactly(warn);
  residue.present = true;
  if (gap < 4) return false;
  const smallLow = first < second ? words[0] : words[2];
  const droppedBytes = smallLow & ((1 << (gap & 24)) - 1);
  if (droppedBytes !== 0 && (droppedBytes & 0x3f3f3f3f) === 0) return addExactly(warn);
  if ((words[1] ^ words[3]) >= 0) return false;
  const dropped = smallLow << (32 - gap);
  if (cancelled !== 0) return dropped !== 0 && addExactly(warn);
  // A difference takes a quarter to a half of the last place for a tie, which changes only an odd result.
  if (dropped >>> 30 !== 1 || (words[4] & 1) === 0) return false;
  if ((dropped & 0x1f000000) === 0 && (droppedBytes === 0 || (gap & 7) === 0)) return false;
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
