import { BasicError, ErrorCode } from '../../errors.ts';
import { binaryExponent, powerOfTwo } from '../bits.ts';
import type { Warn } from '../types.ts';
import { silent, warnOnce } from '../warnings.ts';
import { encodeSingle } from './layout.ts';
import { oddPolynomial, polynomial } from './series.ts';
import { multiplySingle, PLAIN_MOST, round, singleOverflow, sum } from './single.ts';

const LN_2 = Math.fround(0.6931472);
const LOG2_E = Math.fround(1.442695);
const ROOT_HALF = Math.fround(0.70710677);

const LOG_NUMERATOR = Float32Array.of(4.811475, 6.105852, -8.86266, -2.0546668);
const LOG_DENOMINATOR = Float32Array.of(1, 6.427842, 4.545171, 0.3535534);
const LOG_SERIES = Float32Array.of(0.59897864, 0.96147066, 2.8853924);
const POWER_OF_TWO_SERIES = Float32Array.of(
  0.00020745577,
  0.0012710057,
  0.009650651,
  0.055496566,
  0.24022713,
  0.6931472,
  1,
);
const DECAY_SERIES = Float32Array.of(
  -0.0001413161,
  0.0013298821,
  -0.0083013605,
  0.04165735,
  -0.16666532,
  0.49999997,
  -1,
  1,
);

/** The n for which x is 2^n times a fraction from .5 up to 1. */
function exponentForLog(x: number): number {
  if (!(x > 0)) throw new BasicError(ErrorCode.IllegalFunctionCall);
  return binaryExponent(x) + 1;
}

/** 5.21's LOG. */
export function logByRatio(x: number): number {
  const exponent = exponentForLog(x);
  const fraction = x * powerOfTwo(-exponent);
  const ratio = Math.fround(polynomial(fraction, LOG_NUMERATOR) / polynomial(fraction, LOG_DENOMINATOR));
  return round(sum(ratio, exponent) * LN_2);
}

/** 4.51's LOG. */
export function logBySeries(x: number): number {
  const exponent = exponentForLog(x);
  const fraction = x * powerOfTwo(-exponent);
  const reduced = sum(1, -Math.fround((2 * ROOT_HALF) / sum(fraction, ROOT_HALF)));
  return round(sum(sum(oddPolynomial(reduced, LOG_SERIES), -0.5), exponent) * LN_2);
}

/** EXP where the power of two is 126 or more in size: it overflows, but x × log2(e) may have done so already. */
function expOutOfRange(x: number, warn: Warn): number {
  if (x > 0) return singleOverflow(1, warn);
  multiplySingle(x, LOG2_E, warn);
  return 0;
}

/** 5.21's EXP. */
export function expByPowerOfTwo(x: number, warn: Warn): number {
  const power = round(x * LOG2_E);
  if (power >= 126 || power <= -128) return expOutOfRange(x, warn);
  if (Math.abs(power) < 2 ** -25) return 1;
  const whole = Math.floor(power);
  return multiplySingle(polynomial(sum(power, -whole), POWER_OF_TWO_SERIES), powerOfTwo(whole), warn);
}

/** 4.51's EXP. */
export function expByDecay(x: number, warn: Warn): number {
  const power = round(x * LOG2_E);
  if (power >= 126 || power <= -128) return expOutOfRange(x, warn);
  const above = Math.floor(power) + 1;
  return multiplySingle(polynomial(sum(round(above * LN_2), -x), DECAY_SERIES), powerOfTwo(above), warn);
}

export interface PowerRules {
  log: (x: number) => number;
  exp: (x: number, warn: Warn) => number;
  /** A negative number may be raised only to a whole power smaller than this. */
  wholePowerLimit: number;
}

/** From 2^24 up, the last stored bit is taken for the units. */
function isOdd(whole: number): boolean {
  return ((Math.abs(whole) < 2 ** 24 ? whole : encodeSingle(whole)) & 1) === 1;
}

/** x^y, which is EXP(y × LOG(x)) even for a whole y. */
export function powerBy({ log, exp, wholePowerLimit }: PowerRules): (x: number, y: number, warn: Warn) => number {
  return (x, y, warn) => {
    if (y === 0) return exp(0, silent);
    if (x === 0) return y < 0 ? singleOverflow(1, warn, ErrorCode.DivisionByZero) : 0;
    const isReflected = x < 0 && Number.isInteger(y) && Math.abs(y) < wholePowerLimit;
    const logarithm = log(isReflected ? -x : x);
    const once = Math.abs(y * logarithm) < PLAIN_MOST ? warn : warnOnce(warn);
    const size = exp(multiplySingle(y, logarithm, once), once);
    return isReflected && isOdd(y) ? 0 - size : size;
  };
}

/** SQR, which is x^.5. */
export function sqrBy({ log, exp }: PowerRules): (x: number) => number {
  return (x) => (x === 0 ? 0 : exp(log(x) / 2, silent));
}
