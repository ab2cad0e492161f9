import { ErrorCode } from '../../errors.ts';
import type { Term } from '../compile-formula.ts';
import type { Warn } from '../types.ts';
import { abs, floor, formula, ifLess, minus, negated, plus, signedBy } from './formula-operations.ts';
import { anySum, oddPolynomial, product, quotient, sumWithLesser } from './formula.ts';
import { round, singleOverflow } from './single.ts';

const HALF_PI = Math.fround(Math.PI / 2);
const TURNS_PER_RADIAN = Math.fround(0.15915494);

/** 5.21's SIN, which keeps a small angle as it is and works on the size of any other. */
export function sineBySize(x: Term): Term {
  const turns = product(abs(x), TURNS_PER_RADIAN);
  const part = minus(turns, floor(turns));
  // The angle within a quarter turn of zero that has the same sine.
  const folded = ifLess(part, 0.25, part, minus(abs(minus(part, 0.75)), 0.25));
  return ifLess(
    abs(x),
    2 ** -10,
    x,
    oddPolynomial(signedBy(folded, x), [39.71092, -76.57499, 81.602234, -41.34168, 6.2831855]),
  );
}

/** 4.51's SIN, which measures every angle from a quarter turn and so loses a small one's last bits. */
export function sineFromQuarter(x: Term): Term {
  const turns = quotient(x, 4 * HALF_PI);
  const toQuarter = sumWithLesser(0.25, negated(sumWithLesser(negated(floor(turns)), turns)));
  const folded = ifLess(toQuarter, 0, minus(abs(plus(toQuarter, 0.5)), 0.25), minus(0.25, toQuarter));
  return oddPolynomial(folded, [39.71067, -76.57498, 81.602234, -41.341675, 6.283185]);
}

function arctangent(x: Term): Term {
  const size = abs(x);
  const series = [
    0.0028662258, -0.016165737, 0.042909615, -0.07528964, 0.106562644, -0.14208901, 0.1999355, -0.33333147, 1,
  ];
  const angle = oddPolynomial(ifLess(size, 1, size, quotient(1, size)), series);
  return signedBy(ifLess(size, 1, angle, sumWithLesser(HALF_PI, negated(angle))), x);
}

export interface TrigRules {
  sine: (x: Term) => Term;
  divideSingle: (a: number, b: number, warn: Warn) => number;
}

export interface Trig {
  sin: (x: number) => number;
  cos: (x: number) => number;
  tan: (x: number, warn: Warn) => number;
  atn: (x: number) => number;
}

export function trigBy({ sine, divideSingle }: TrigRules): Trig {
  // Adding 0 turns a negative zero into 0.
  const sin = formula((x) => plus(sine(x), 0));
  const cos = formula((x) => plus(sine(anySum(x, HALF_PI)), 0));

  function tan(x: number, warn: Warn): number {
    const top = sin(x);
    const bottom = cos(x);
    if (top !== 0 || bottom !== 0) return divideSingle(top, bottom, warn);
    // The sine of an enormous angle is a zero with a stray sign, which is the opposite of the angle's at a whole turn.
    return singleOverflow(Number.isInteger(round(x * TURNS_PER_RADIAN)) ? -x : x, warn, ErrorCode.DivisionByZero);
  }

  return { sin, cos, tan, atn: formula(arctangent) };
}
