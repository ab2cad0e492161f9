import { ErrorCode } from '../../errors.ts';
import type { Warn } from '../types.ts';
import { silent } from '../warnings.ts';
import { oddPolynomial } from './series.ts';
import { divideSingleChecked, divideSingleWrapping, round, singleOverflow, sum } from './single.ts';

const HALF_PI = Math.fround(1.5707964);
const TURNS_PER_RADIAN = Math.fround(0.15915494);

const SINE_SERIES = Float32Array.of(39.71092, -76.57499, 81.602234, -41.34168, 6.2831855);
const OLDER_SINE_SERIES = Float32Array.of(39.71067, -76.57498, 81.602234, -41.341675, 6.283185);
const ARCTANGENT_SERIES = Float32Array.of(
  0.0028662258,
  -0.016165737,
  0.042909615,
  -0.07528964,
  0.106562644,
  -0.14208901,
  0.1999355,
  -0.33333147,
  1,
);

/** 5.21's SIN, which keeps a small angle as it is and works on the size of any other. */
export function sinBySize(x: number): number {
  const size = Math.abs(x);
  if (size < 2 ** -10) return x;
  const turns = round(size * TURNS_PER_RADIAN);
  const fraction = turns - Math.floor(turns);
  // The angle within a quarter turn of zero that has the same sine. These steps are exact.
  const folded = fraction < 0.25 ? fraction : Math.abs(fraction - 0.75) - 0.25;
  return oddPolynomial(x < 0 ? -folded : folded, SINE_SERIES);
}

/** 4.51's SIN, which measures every angle from a quarter turn and so loses a small one's last bits. */
export function sinFromQuarter(x: number): number {
  const turns = divideSingleWrapping(x, 4 * HALF_PI, silent);
  const toQuarter = sum(0.25, -sum(turns, -Math.floor(turns)));
  const folded = toQuarter >= 0 ? sum(0.25, -toQuarter) : -sum(0.25, -Math.abs(sum(toQuarter, 0.5)));
  return oddPolynomial(folded, OLDER_SINE_SERIES);
}

export const cosBySize = (x: number): number => sinBySize(sum(x, HALF_PI));
export const cosFromQuarter = (x: number): number => sinFromQuarter(sum(x, HALF_PI));

export function tanBySize(x: number, warn: Warn): number {
  const sine = sinBySize(x);
  const cosine = cosBySize(x);
  // The sine of an enormous angle is a zero whose stray sign is the opposite of the angle's.
  if (sine === 0 && cosine === 0) return singleOverflow(-x, warn, ErrorCode.DivisionByZero);
  return divideSingleChecked(sine, cosine, warn);
}

export function tanFromQuarter(x: number, warn: Warn): number {
  return divideSingleWrapping(sinFromQuarter(x), cosFromQuarter(x), warn);
}

export function atn(x: number): number {
  const size = Math.abs(x);
  if (size < 1) return oddPolynomial(x, ARCTANGENT_SERIES);
  const angle = sum(HALF_PI, -oddPolynomial(Math.fround(1 / size), ARCTANGENT_SERIES));
  return x < 0 ? -angle : angle;
}
