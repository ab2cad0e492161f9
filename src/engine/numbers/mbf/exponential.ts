import { BasicError, ErrorCode } from '../../errors.ts';
import type { Term } from '../compile-formula.ts';
import type { Warn } from '../types.ts';
import { warnOnce } from '../warnings.ts';
import {
  abs,
  exponent,
  floor,
  formula,
  fraction,
  ifLess,
  isLess,
  minus,
  negated,
  plus,
  times,
  twoTo,
} from './formula-operations.ts';
import { oddPolynomial, plainSum, polynomial, product, quotient, sumWithLesser } from './formula.ts';
import { encodeSingle } from './layout.ts';
import { MIN_SINGLE, multiplySingle, PLAIN_MOST, round, singleOverflow } from './single.ts';

const LN_2 = Math.fround(Math.LN2);
const LOG2_E = Math.fround(Math.LOG2E);
const ROOT_HALF = Math.fround(Math.SQRT1_2);
/** EXP of anything smaller neither overflows nor underflows. */
const ORDINARY_BELOW = 86;

/** 5.21's log2 of a fraction from .5 up to 1. */
export function log2ByRatio(m: Term): Term {
  // These last two steps can cancel.
  const inner = plainSum(product(polynomial(m, [4.811475, 6.105852]), m), Math.fround(-8.86266));
  return quotient(
    sumWithLesser(Math.fround(-2.0546668), product(inner, m)),
    polynomial(m, [1, 6.427842, 4.545171, 0.3535534]),
  );
}

/** 4.51's. */
export function log2BySeries(m: Term): Term {
  const reduced = minus(1, quotient(2 * ROOT_HALF, plainSum(m, ROOT_HALF)));
  return sumWithLesser(-0.5, oddPolynomial(reduced, [0.59897864, 0.96147066, 2.8853924]));
}

/** 5.21's EXP. */
export function expByPowerOfTwo(x: Term): Term {
  const power = product(x, LOG2_E);
  const whole = floor(power);
  const series = [0.00020745577, 0.0012710057, 0.009650651, 0.055496566, 0.24022713, 0.6931472, 1];
  return ifLess(abs(power), 2 ** -25, 1, times(polynomial(sumWithLesser(negated(whole), power), series), twoTo(whole)));
}

/** 4.51's EXP. */
export function expByDecay(x: Term): Term {
  const above = plus(floor(product(x, LOG2_E)), 1);
  const series = [-0.0001413161, 0.0013298821, -0.0083013605, 0.04165735, -0.16666532, 0.49999997, -1, 1];
  const shortfall = sumWithLesser(product(above, LN_2), negated(x));
  return times(polynomial(shortfall, series, isLess(0, shortfall)), twoTo(above));
}

export interface ExponentialRules {
  log2: (fraction: Term) => Term;
  exp: (x: Term) => Term;
  /** A negative number may be raised only to a whole power smaller than this. */
  wholePowerLimit: number;
}

export interface Exponentials {
  log: (x: number) => number;
  exp: (x: number, warn: Warn) => number;
  sqr: (x: number) => number;
  power: (x: number, y: number, warn: Warn) => number;
}

function positive(x: number): number {
  if (!(x > 0)) throw new BasicError(ErrorCode.IllegalFunctionCall);
  return x;
}

/** From 2^24 up, the last stored bit is taken for the units. */
function isOdd(whole: number): boolean {
  return ((Math.abs(whole) < 2 ** 24 ? whole : encodeSingle(whole)) & 1) === 1;
}

export function exponentialsBy(rules: ExponentialRules): Exponentials {
  const logOf = (x: Term): Term => product(sumWithLesser(exponent(x), rules.log2(fraction(x))), LN_2);
  const logarithm = formula(logOf);
  const exponential = formula(rules.exp);
  const root = formula((x) => rules.exp(times(logOf(x), 0.5)));

  function checkedExp(x: number, warn: Warn): number {
    // The first product overflows for an enormous x of either sign.
    if (x < 0 && multiplySingle(x, LOG2_E, warn) <= -128) return 0;
    const result = round(x * LOG2_E) < 126 ? exponential(x) : Infinity;
    if (result >= 2 ** 126) return singleOverflow(1, warn);
    return result < MIN_SINGLE ? 0 : result;
  }

  const exp = (x: number, warn: Warn): number => (Math.abs(x) < ORDINARY_BELOW ? exponential(x) : checkedExp(x, warn));

  /** x^y is EXP(y × LOG(x)), even for a whole y. */
  function power(x: number, y: number, warn: Warn): number {
    if (y === 0) return exponential(0);
    if (x === 0) return y < 0 ? singleOverflow(1, warn, ErrorCode.DivisionByZero) : 0;
    const isReflected = x < 0 && Number.isInteger(y) && Math.abs(y) < rules.wholePowerLimit;
    const factor = logarithm(positive(isReflected ? -x : x));
    const once = Math.abs(y * factor) < PLAIN_MOST ? warn : warnOnce(warn);
    const size = exp(multiplySingle(y, factor, once), once);
    return isReflected && isOdd(y) ? 0 - size : size;
  }

  return { log: (x) => logarithm(positive(x)), exp, sqr: (x) => (x === 0 ? 0 : root(positive(x))), power };
}
