import type { Warn } from '../types.ts';
import { warnOnce } from '../warnings.ts';
import { abs, floor, formula, ifLess, minus, over, plus, polynomial, type Term, times, withSignOf } from './formula.ts';
import { MAX_SINGLE, MIN_SINGLE } from './range.ts';
import { addSingle, divideSingle, limitSingle, multiplySingle, roundedSum, TOP_BINADE } from './single.ts';

const single = Math.fround;

const HALF_PI = single(Math.PI / 2);
/** π/2 in two parts; the first has so few bits that its multiples are exact. */
const HALF_PI_HIGH = 1.5703125;
const HALF_PI_LOW = single(0.00048382679);
const FOUR_OVER_PI = single(4 / Math.PI);

/** tan(πy/8) ≈ y (P1 z + P0) / ((z + Q1) z + Q0), where z = y². */
const TAN_P1 = single(-25.376995);
const TAN_P0 = single(1725.3264);
const TAN_Q1 = single(-290.46667);
const TAN_Q0 = single(4393.5078);

/** atan(x) ≈ x (((P3 z + P2) z + P1) z + P0) / (((z + Q2) z + Q1) z + P0), where z = x². */
const ATN_P3 = single(0.176304);
const ATN_P2 = single(5.671079);
const ATN_P1 = single(22.376097);
const ATN_P0 = single(19.818457);
const ATN_Q2 = single(11.36819);
const ATN_Q1 = single(28.982246);

/** Between these sizes of angle no step overflows, or underflows in a way that shows. */
const ORDINARY_FROM = 1e-30;
const ORDINARY_BELOW = 1e5;

function isOrdinary(x: number): boolean {
  return Math.abs(x) > ORDINARY_FROM && Math.abs(x) < ORDINARY_BELOW;
}

/** quarterTurns and checkedHalfTangent, for an ordinary angle. */
function reduce(x: Term): { turns: Term; t: Term } {
  const turns = withSignOf(floor(plus(abs(over(x, HALF_PI)), 0.5)), x);
  const y = times(minus(minus(x, times(turns, HALF_PI_HIGH)), times(turns, HALF_PI_LOW)), FOUR_OVER_PI);
  const z = times(y, y);
  return { turns, t: times(y, over(polynomial(z, TAN_P1, TAN_P0), polynomial(z, 1, TAN_Q1, TAN_Q0))) };
}

/** checkedSine, for an ordinary angle. */
function ordinarySine(shift: number): (x: number) => number {
  return formula((x) => {
    const { turns, t } = reduce(x);
    const halfTurns = times(plus(turns, shift), 0.5);
    const wholeTurns = times(halfTurns, 0.5);
    const square = times(t, t);
    const isEven = (then: Term, otherwise: Term): Term => ifLess(floor(halfTurns), halfTurns, otherwise, then);
    const drop = over(times(square, isEven(t, 2)), plus(square, 1));
    const value = isEven(times(minus(t, drop), 2), ifLess(drop, 2 ** -24, 1, minus(1, drop)));
    return ifLess(minus(wholeTurns, floor(wholeTurns)), 0.5, value, minus(0, value));
  });
}

const sine = ordinarySine(0);
const cosine = ordinarySine(1);
const halfTangent = formula((x) => reduce(x).t);

/** The nearest whole number of quarter turns. */
function quarterTurns(x: number): number {
  const turns = Math.floor(single(Math.abs(single(x / HALF_PI)) + 0.5));
  return x < 0 ? -turns : turns;
}

/** The tangent of half the reduced angle. Every step is checked, as an enormous angle leaves an enormous rest. */
function checkedHalfTangent(x: number, turns: number, warn: Warn): number {
  const rest = single(single(x - single(turns * HALF_PI_HIGH)) - single(turns * HALF_PI_LOW));
  const y = multiplySingle(rest, FOUR_OVER_PI, warn);
  const z = multiplySingle(y, y, warn);
  const top = addSingle(multiplySingle(TAN_P1, z, warn), TAN_P0, warn);
  const bottom = addSingle(multiplySingle(addSingle(z, TAN_Q1, warn), z, warn), TAN_Q0, warn);
  return multiplySingle(y, divideSingle(top, bottom, warn), warn);
}

/** sin(x + shift·π/2), with every step checked. */
function checkedSine(x: number, shift: number, warn: Warn): number {
  const turns = quarterTurns(x);
  const t = checkedHalfTangent(x, turns, warn);
  const square = multiplySingle(t, t, warn);
  const bottom = addSingle(1, square, warn);
  const quadrant = (turns % 4) + shift;
  let value: number;
  if (quadrant & 1) {
    // Doubling a square this large wraps its exponent, and the quotient vanishes.
    value = square >= TOP_BINADE ? 1 : addSingle(1, -divideSingle(2 * square, bottom, warn), warn);
  } else {
    const excess = divideSingle(multiplySingle(t, square, warn), bottom, warn);
    value = limitSingle(2 * addSingle(t, -excess, warn), warn);
  }
  return quadrant & 2 ? 0 - value : value;
}

function checkedTangent(x: number, warn: Warn): number {
  const turns = quarterTurns(x);
  const t = checkedHalfTangent(x, turns, warn);
  if (turns & 1) return addSingle(t, -divideSingle(1, t, warn), warn) / 2;
  const square = multiplySingle(t, t, warn);
  const excess = divideSingle(multiplySingle(t, square, warn), addSingle(1, -square, warn), warn);
  return limitSingle(2 * addSingle(t, excess, warn), warn);
}

export function sin(x: number, warn: Warn): number {
  return isOrdinary(x) ? sine(x) : checkedSine(x, 0, warnOnce(warn));
}

export function cos(x: number, warn: Warn): number {
  return isOrdinary(x) ? cosine(x) : checkedSine(x, 1, warnOnce(warn));
}

export function tan(x: number, warn: Warn): number {
  if (!isOrdinary(x)) return checkedTangent(x, warnOnce(warn));
  const t = halfTangent(x);
  if (quarterTurns(x) & 1) return roundedSum(t, -divideSingle(1, t, warn)) / 2;
  const square = single(t * t);
  return 2 * single(t + single(single(t * square) / roundedSum(1, -square)));
}

const arctangent = formula((x) => {
  const size = abs(x);
  const small = ifLess(1, size, over(1, size), size);
  const z = times(small, small);
  const angle = times(
    small,
    over(polynomial(z, ATN_P3, ATN_P2, ATN_P1, ATN_P0), polynomial(z, 1, ATN_Q2, ATN_Q1, ATN_P0)),
  );
  return withSignOf(ifLess(1, size, plus(minus(HALF_PI_HIGH, angle), HALF_PI_LOW), angle), x);
});

/** ATN never warns; it takes `warn` so that all the functions are called alike. */
export const atn: (x: number, warn: Warn) => number = (x) =>
  Math.abs(x) < MIN_SINGLE ? 0 : arctangent(Math.abs(x) <= MAX_SINGLE ? x : x < 0 ? -Infinity : Infinity);
