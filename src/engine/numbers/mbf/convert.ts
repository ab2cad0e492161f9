import { BasicError, ErrorCode } from '../../errors.ts';
import { powerOfTwo } from '../bits.ts';
import { DOUBLE, type NumberType, type Warn } from '../types.ts';
import { silent } from '../warnings.ts';
import { signedSum } from './double-add.ts';
import { EXPONENT_OF_ONE } from './layout.ts';
import { MAX_SINGLE, singleOverflow, sum } from './single.ts';
import { HALF_BITS, HALF_MASK, negateDouble, signOfDouble, singleToDouble, TOP_BIT, Wide, ZERO } from './wide.ts';

export const ONE_HALF = singleToDouble(0.5);
const MINUS_ONE = singleToDouble(-1);
/** The exponent byte of the numbers from 32768 up to 65536. */
const EXPONENT_OF_32768 = EXPONENT_OF_ONE + 15;
/** From this exponent byte up, a double has no fraction. */
export const WHOLE_EXPONENT = EXPONENT_OF_ONE + 55;

/** CSNG, and every implicit narrowing. */
export function doubleToSingle(x: Wide, warn: Warn): number {
  if (x.exponent === 0) return 0;
  const size = ((x.high + 8) >> 4) * powerOfTwo(x.exponent - EXPONENT_OF_ONE - 23);
  if (size > MAX_SINGLE) return singleOverflow(signOfDouble(x), warn);
  return x.sign ? -size : size;
}

/** The greatest integer not above x; but one less than that for zero and for negative whole numbers. */
function integerBelow(x: number): number {
  if (!(Math.abs(x) < 32768)) throw new BasicError(ErrorCode.Overflow);
  return x > 0 ? x | 0 : (x | 0) - 1;
}

/** 5.21's CINT. */
export function roundSingle(x: number): number {
  return integerBelow(sum(x, 0.5));
}

export function roundDouble(x: Wide, warn: Warn): number {
  return integerBelow(doubleToSingle(signedSum(ONE_HALF, x, x.sign, 0, warn), warn));
}

/** 4.51's CINT. */
export function floorSingle(x: number): number {
  if (!(x >= -32768 && x < 32768)) throw new BasicError(ErrorCode.Overflow);
  return Math.floor(x) | 0;
}

export function floorDouble(x: Wide, warn: Warn): number {
  return floorSingle(doubleToSingle(x, warn));
}

const wrapAddress = (x: number): number => (x >= 32768 && x < 65536 ? x - 65536 : x);
const isUpperAddress = (x: Wide): boolean => x.exponent === EXPONENT_OF_32768 && x.sign === 0;

/** 5.21's argument of PEEK, POKE, HEX$ and their kin, as 0 to 65535. */
export function roundToAddress(x: number | Wide, type: NumberType, warn: Warn): number {
  if (type !== DOUBLE) return roundSingle(wrapAddress(x as number)) & 0xffff;
  const wide = x as Wide;
  return (isUpperAddress(wide) ? roundSingle(doubleToSingle(wide, warn) - 65536) : roundDouble(wide, warn)) & 0xffff;
}

/** 4.51's. It wraps the first four bytes of a double as if they were a single, and leaves the rest in place. */
export function floorToAddress(x: number | Wide, type: NumberType, warn: Warn): number {
  if (type !== DOUBLE) return floorSingle(wrapAddress(x as number)) & 0xffff;
  const wide = x as Wide;
  if (!isUpperAddress(wide)) return floorDouble(wide, warn) & 0xffff;
  const top = singleToDouble((wide.high >> 4) / 256 - 65536);
  return floorDouble(new Wide(top.sign, top.exponent, top.high | (wide.high & 15), wide.low), warn) & 0xffff;
}

function truncated(x: Wide): Wide {
  if (x.exponent < EXPONENT_OF_ONE) return ZERO;
  const fractionBits = WHOLE_EXPONENT - x.exponent;
  if (fractionBits <= 0) return x;
  if (fractionBits < HALF_BITS) return new Wide(x.sign, x.exponent, x.high, x.low & (-1 << fractionBits));
  return new Wide(x.sign, x.exponent, x.high & (-1 << (fractionBits - HALF_BITS)), 0);
}

/** 5.21's INT: the true floor. */
export function intDouble(x: Wide): Wide {
  const whole = truncated(x);
  const isExact = whole.exponent === x.exponent && whole.high === x.high && whole.low === x.low;
  return signOfDouble(x) >= 0 || isExact ? whole : signedSum(whole, MINUS_ONE, 1, 0, silent);
}

/** Whether 4.51's INT and FIX of this double are of type integer. */
export function narrowsToInteger(x: Wide): boolean {
  return (
    x.exponent < EXPONENT_OF_32768 ||
    (x.exponent === EXPONENT_OF_32768 && x.sign === 1 && x.high === TOP_BIT && x.low === 0)
  );
}

/** 4.51's INT, which rounds a small double to single first. */
export function intDoubleNarrowing(x: Wide): Wide {
  if (narrowsToInteger(x)) return singleToDouble(floorDouble(x, silent));
  // A borrow from the significand's first byte is lost, so INT(-65536#) is -66048.
  const losesBorrow = x.sign === 1 && x.exponent < WHOLE_EXPONENT && (x.high & 0xfffff) === 0 && x.low === 0;
  return intDouble(losesBorrow ? new Wide(1, x.exponent, x.high | 0xfffff, HALF_MASK) : x);
}

/** FIX, from a version's INT. */
export function fixBy(int: (x: Wide) => Wide): (x: Wide) => Wide {
  return (x) => {
    if (signOfDouble(x) >= 0) return int(x);
    const size = int(negateDouble(x));
    return size.exponent === 0 ? ZERO : negateDouble(size);
  };
}
