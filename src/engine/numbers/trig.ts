import { addSingle, divideSingle, limitSingle, multiplySingle, roundedSum, roundIn, TOP_BINADE } from './single.ts';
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

/** The last angle that was reduced, and the outcome. SIN and COS of one angle often come in pairs. */
const reduced = { angle: NaN, turns: 0, halfTangent: NaN };

/**
 * Reduces an ordinary angle into `reduced`. It declines, so that the checked route is taken, where a step might
 * underflow, where the quarter turns have over 16 bits, and where rounding might change their number.
 */
function reduceQuickly(x: number): boolean {
  if (x === reduced.angle) return true;
  const size = Math.abs(x);
  const turns = Math.floor(x * (2 / Math.PI) + 0.5);
  const y = single(single(x - turns * HALF_PI_HIGH - single(turns * HALF_PI_LOW)) * FOUR_OVER_PI);
  if (!(size > 1e-30 && size < 1e5 && Math.abs(y) < 0.99999 - size * 3e-7)) return false;
  const z = single(y * y);
  const top = roundIn(1024, single(TAN_P1 * z) + TAN_P0);
  const bottom = roundIn(4096, single(roundIn(256, z + TAN_Q1) * z) + TAN_Q0);
  reduced.angle = x;
  reduced.turns = turns | 0;
  reduced.halfTangent = single(y * single(top / bottom));
  return true;
}

/** sin(x + shift·π/2). */
function shiftedSine(x: number, shift: number, warn: Warn): number {
  if (!reduceQuickly(x)) return checkedSine(x, shift, warnOnce(warn));
  const t = reduced.halfTangent;
  const square = single(t * t);
  const bottom = roundIn(1, square + 1);
  const quadrant = reduced.turns + shift;
  // Multiplying by the sign avoids a branch that cannot be predicted.
  const sign = 1 - (quadrant & 2);
  if (quadrant & 1) {
    const drop = single((square + square) / bottom);
    return (drop < 2 ** -24 ? 1 : roundIn(0.5, 1 - drop)) * sign;
  }
  return single(t - single(single(t * square) / bottom)) * (2 * sign) + 0;
}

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
  return shiftedSine(x, 0, warn);
}

export function cos(x: number, warn: Warn): number {
  return shiftedSine(x, 1, warn);
}

export function tan(x: number, warn: Warn): number {
  if (!reduceQuickly(x)) return checkedTangent(x, warnOnce(warn));
  const t = reduced.halfTangent;
  if (reduced.turns & 1) return roundedSum(t, -divideSingle(1, t, warn)) / 2;
  const square = single(t * t);
  return 2 * single(t + single(single(t * square) / roundedSum(1, -square)));
}

/** The arctangent of 0 to 1. */
function smallArctangent(x: number): number {
  const z = single(x * x);
  const top = single(single(roundIn(16, single(roundIn(4, single(ATN_P3 * z) + ATN_P2) * z) + ATN_P1) * z) + ATN_P0);
  const bottom = single(single(single(single(roundIn(8, z + ATN_Q2) * z) + ATN_Q1) * z) + ATN_P0);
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
