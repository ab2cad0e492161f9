import { addSingle, divideSingle, limitSingle, multiplySingle, roundedSum, TOP_BINADE } from './single.ts';
import { MAX_SINGLE, MIN_SINGLE, type Warn } from './types.ts';
import { warnOnce } from './warnings.ts';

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

/** Between these sizes of argument no step can overflow, or underflow in a way that shows. */
const ORDINARY_FROM = 2 ** -100;
const ORDINARY_BELOW = 2 ** 20;

function isOrdinary(x: number): boolean {
  const size = Math.abs(x);
  return size > ORDINARY_FROM && size < ORDINARY_BELOW;
}

/** The nearest whole number of quarter turns. */
function quarterTurns(x: number): number {
  const turns = Math.floor(single(Math.abs(single(x / HALF_PI)) + 0.5));
  return x < 0 ? -turns : turns;
}

/** What remains of x after the quarter turns, in eighths of a turn. */
function reduce(x: number, turns: number): number {
  const rest = single(single(x - single(turns * HALF_PI_HIGH)) - single(turns * HALF_PI_LOW));
  return single(rest * FOUR_OVER_PI);
}

/** The tangent of half the reduced angle. */
function halfTangent(y: number): number {
  const z = single(y * y);
  const top = single(single(TAN_P1 * z) + TAN_P0);
  const bottom = single(single(single(z + TAN_Q1) * z) + TAN_Q0);
  return single(y * single(top / bottom));
}

/** sin(x + shift·π/2), for an ordinary x. */
function shiftedSine(x: number, shift: number): number {
  const turns = quarterTurns(x);
  const t = halfTangent(reduce(x, turns));
  const square = single(t * t);
  const bottom = single(1 + square);
  const quadrant = turns + shift;
  const value =
    quadrant & 1 ? roundedSum(1, -single((2 * square) / bottom)) : 2 * single(t - single(single(t * square) / bottom));
  return quadrant & 2 ? 0 - value : value;
}

/** halfTangent with every step checked: reducing an enormous angle leaves an enormous rest. */
function checkedHalfTangent(x: number, turns: number, warn: Warn): number {
  const y = limitSingle(reduce(x, turns), warn);
  const z = multiplySingle(y, y, warn);
  const top = addSingle(multiplySingle(TAN_P1, z, warn), TAN_P0, warn);
  const bottom = addSingle(multiplySingle(addSingle(z, TAN_Q1, warn), z, warn), TAN_Q0, warn);
  return multiplySingle(y, divideSingle(top, bottom, warn), warn);
}

/** shiftedSine with every step checked. */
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
  return isOrdinary(x) ? shiftedSine(x, 0) : checkedSine(x, 0, warnOnce(warn));
}

export function cos(x: number, warn: Warn): number {
  return isOrdinary(x) ? shiftedSine(x, 1) : checkedSine(x, 1, warnOnce(warn));
}

export function tan(x: number, warn: Warn): number {
  if (!isOrdinary(x)) return checkedTangent(x, warnOnce(warn));
  const turns = quarterTurns(x);
  const t = halfTangent(reduce(x, turns));
  if (turns & 1) return roundedSum(t, -divideSingle(1, t, warn)) / 2;
  const square = single(t * t);
  return 2 * single(t + single(single(t * square) / roundedSum(1, -square)));
}

/** The arctangent of 0 to 1. */
function smallArctangent(x: number): number {
  const z = single(x * x);
  const top = single(single(single(single(single(single(ATN_P3 * z) + ATN_P2) * z) + ATN_P1) * z) + ATN_P0);
  const bottom = single(single(single(single(single(z + ATN_Q2) * z) + ATN_Q1) * z) + ATN_P0);
  return single(x * single(top / bottom));
}

/** ATN never warns; it takes `warn` so that all the functions are called alike. */
export const atn: (x: number, warn: Warn) => number = (x) => {
  const size = Math.abs(x);
  if (size < MIN_SINGLE) return 0;
  const angle =
    size <= 1
      ? smallArctangent(size)
      : single(single(HALF_PI_HIGH - smallArctangent(size <= MAX_SINGLE ? single(1 / size) : 0)) + HALF_PI_LOW);
  return x < 0 ? -angle : angle;
};
