import { BasicError, ErrorCode } from '../../errors.ts';
import { SINGLE, type Warn } from '../types.ts';
import { silent, warnOnce } from '../warnings.ts';
import { binaryExponent, powerOfTwo, singleBits, singleFromBits } from '../bits.ts';
import { abs, floor, formula, ifLess, minus, over, plus, type Term, times, twoTo } from './formula.ts';
import { MAX_SINGLE, MIN_SINGLE } from './range.ts';
import { divideSingle, multiplySingle, roundedSum } from './single.ts';
import { divideByZero, overflow } from './warnings.ts';

const single = Math.fround;

const LN_2 = single(Math.LN2);
const LOG2_E = single(Math.LOG2E);
/** The bits of the first single above √½. */
const ABOVE_ROOT_HALF = singleBits(Math.SQRT1_2) + 1;

/** log2((1 + s) / (1 - s)) ≈ s (A + z (B + C / (D - z))), where z = s². */
const LOG_A = single(2.88539);
const LOG_B = single(0.15697522);
const LOG_C = single(1.1225009);
const LOG_D = single(1.3947202);

/** 2^f ≈ 1 - 2f / (f - w), where w = A - B / (f² + C). */
const EXP_A = single(17.33444);
const EXP_B = single(1807.1952);
const EXP_C = single(125.07364);

export const sqr: (x: number, warn: Warn) => number = (x) => {
  if (x < 0) throw new BasicError(ErrorCode.IllegalFunctionCall);
  if (x < MIN_SINGLE) return 0;
  return single(Math.sqrt(x <= MAX_SINGLE ? x : 2 ** 128));
};

/** The logarithm to base 2, from √½ to √2. */
const logOfFraction = formula((fraction) => {
  const s = over(minus(fraction, 1), plus(fraction, 1));
  const z = times(s, s);
  return times(s, plus(times(z, plus(over(LOG_C, minus(LOG_D, z)), LOG_B)), LOG_A));
});

export const log: (x: number, warn: Warn) => number = (x) => {
  if (x < MIN_SINGLE) throw new BasicError(ErrorCode.IllegalFunctionCall);
  const bits = singleBits(x);
  const exponent = ((bits & 0x7fffffff) - ABOVE_ROOT_HALF) >> 23;
  const fraction = singleFromBits((bits & 0x7fffffff) - (exponent << 23));
  const part = logOfFraction(fraction);
  // Only a tiny part can be ignored by the addition.
  return single((Math.abs(part) > 1e-5 ? single(exponent + part) : roundedSum(exponent, part)) * LN_2);
};

/** 2^f, for f from -1/2 to 1/2. */
function twoToFraction(f: Term): Term {
  const w = minus(EXP_A, over(EXP_B, plus(times(f, f), EXP_C)));
  const rise = times(over(f, minus(f, w)), -2);
  return ifLess(abs(rise), 2 ** -24, 1, plus(rise, 1));
}

const fractionalPowerOfTwo = formula(twoToFraction);

/** Up to this size of argument EXP neither overflows nor underflows. */
const ORDINARY_EXP_BELOW = 86;

const ordinaryExp = formula((x) => {
  const y = times(abs(x), LOG2_E);
  const whole = floor(plus(y, 0.5));
  const value = times(twoToFraction(minus(y, whole)), twoTo(whole));
  return ifLess(x, 0, over(1, value), value);
});

export function exp(x: number, warn: Warn): number {
  return Math.abs(x) < ORDINARY_EXP_BELOW ? ordinaryExp(x) : extremeExp(x, warnOnce(warn));
}

/** EXP where it may overflow or underflow. */
function extremeExp(x: number, warn: Warn): number {
  const y = Math.abs(multiplySingle(x, LOG2_E, warn));
  const whole = Math.floor(single(y + 0.5));
  if (whole < 65536) {
    const value = fractionalPowerOfTwo(single(y - whole));
    // Exponents are added in 16 bits, so EXP(45400) wraps round to a small number.
    const wraps = whole + binaryExponent(value) + 127 >= 65536;
    const scaled = value * powerOfTwo(wraps ? whole - 65536 : Math.min(whole, 1023));
    const limited = scaled < MIN_SINGLE ? 0 : scaled;
    if (limited <= MAX_SINGLE) return x < 0 ? divideSingle(1, limited, warn) : limited;
  }
  return x < 0 ? 0 : overflow(1, SINGLE, warn);
}

/** base ^ exponent, as EXP(exponent * LOG(base)) even for whole powers. */
export function power(base: number, exponent: number, warn: Warn): number {
  if (Math.abs(exponent) < MIN_SINGLE) return 1;
  if (Math.abs(base) < MIN_SINGLE) return exponent < 0 ? divideByZero(1, SINGLE, warn) : 0;
  if (base < 0 && Math.floor(exponent) < exponent) throw new BasicError(ErrorCode.IllegalFunctionCall);
  const logarithm = log(Math.abs(base), warn);
  const product = single(logarithm * exponent);
  const size =
    Math.abs(product) <= MAX_SINGLE ? exp(product, warn) : exp(multiplySingle(logarithm, exponent, warn), silent);
  return base < 0 && looksOdd(exponent) ? 0 - size : size;
}

/** From 2^23 up, the original takes the last stored bit for the units bit. */
function looksOdd(whole: number): boolean {
  return ((Math.abs(whole) < 2 ** 23 ? whole : singleBits(whole)) & 1) === 1;
}
