import { BasicError, ErrorCode } from '../../errors.ts';
import { DOUBLE, type NumberType, type Warn } from '../types.ts';
import { silent } from '../warnings.ts';
import { doubleFromWords, highWord, lowWord, singleBits, singleFromBits } from '../bits.ts';
import { addDouble } from './double-add.ts';
import { MIN_DOUBLE } from './range.ts';
import { residue } from './residue.ts';
import { limitSingle } from './single.ts';

/** Moves a double that is halfway between two singles off the tie. */
const NUDGE = 1 + 2 ** -52;

/** CSNG, and every implicit narrowing. */
export function doubleToSingle(x: number, warn: Warn): number {
  if (Math.abs(x) < MIN_DOUBLE) return 0;
  const roundsAway = residue.present && (lowWord(x) & 0x1fffffff) === 0x10000000;
  residue.present = false;
  return limitSingle(roundsAway ? x * NUDGE : x, warn);
}

/** The greatest integer not above x; but one less than that for zero and for negative whole numbers. */
function integerBelow(x: number): number {
  if (!(Math.abs(x) < 32768)) throw new BasicError(ErrorCode.Overflow);
  return x > 0 ? x | 0 : (x | 0) - 1;
}

/** CINT of a single. */
export function singleToInteger(x: number): number {
  return integerBelow(Math.fround(x + 0.5));
}

/** CINT of a double. */
export function doubleToInteger(x: number, warn: Warn): number {
  return integerBelow(doubleToSingle(addDouble(0.5, x, warn), warn));
}

function wrapAddress(x: number): number {
  return x >= 32768 && x < 65536 ? x - 65536 : x;
}

/** The argument of PEEK, POKE, HEX$ and their kin, as 0 to 65535. */
export function toAddress(x: number, type: NumberType, warn: Warn): number {
  if (type !== DOUBLE) return singleToInteger(wrapAddress(x)) & 0xffff;
  // The original wraps a double's high word as if that were a single, so 40000# does not wrap.
  const high = singleFromBits(highWord(x));
  const wrapped = x > 32768 && x < 1e300 ? doubleFromWords(singleBits(wrapAddress(high)), lowWord(x)) : x;
  return doubleToInteger(wrapped, warn) & 0xffff;
}

/** INT of a double. As in the original, INT(0#) is -1 and INT(-2#) is -3. */
export function intDouble(x: number): number {
  const size = Math.abs(x);
  const whole = Math.floor(x);
  // A small double is rounded to single first, which changes nothing unless that can reach a whole number.
  if (size < 32768 && (x < 1 || x - whole > 0.998)) return integerBelow(doubleToSingle(x, silent));
  if (size < 2 ** 52 && x !== -32768) residue.present = size >= 32768;
  return whole;
}

/** FIX of a double. */
export function fixDouble(x: number): number {
  // The sign test reads only a single's worth of exponent, so the tiniest negatives pass for zero.
  return x <= -(2 ** -1015) ? 0 - intDouble(-x) : intDouble(x);
}
