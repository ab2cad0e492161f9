/** Microsoft's single arithmetic for formulas. It has no overflow or underflow: callers keep within the range. */
import type { Term } from '../compile-formula.ts';
import {
  abs,
  binade,
  both,
  filledIf,
  ifLess,
  isLess,
  over,
  plus,
  rounded,
  signedBy,
  times,
  unless,
} from './formula-operations.ts';

export const product = (a: Term, b: Term): Term => rounded(times(a, b));
export const quotient = (a: Term, b: Term): Term => rounded(over(a, b));

/** a + b, where they have one sign or lie within eight binary places of each other. */
export const plainSum = (a: Term, b: Term): Term => rounded(plus(a, b));

/** Dropping what a subtrahend has beyond the guard byte rounds as giving a ones in those places does, which is quicker. */
function guardedSum(a: Term, b: Term, isSubtrahend: Term): Term {
  // Ignoring a b that is 25 places down shows only beside a power of two.
  const mayShow = typeof a !== 'number' || abs(a) === binade(a);
  return plainSum(filledIf(a, isSubtrahend), mayShow ? unless(b, isLess(abs(b), times(binade(a), 2 ** -24))) : b);
}

/** a + b, where b is at most eight binary places above a. */
export function sumWithLesser(a: Term, b: Term): Term {
  const alongA = signedBy(b, a);
  const isSmallSubtrahend = both(isLess(alongA, 0), isLess(times(binade(a), -0.25), alongA));
  return guardedSum(a, b, isSmallSubtrahend);
}

/** Any a + b. */
export function anySum(a: Term, b: Term): Term {
  return sumWithLesser(ifLess(abs(a), abs(b), b, a), ifLess(abs(a), abs(b), a, b));
}

/**
 * Horner's rule, from the highest power down. Each coefficient must well outweigh any product of the other sign, so
 * that which steps subtract is known beforehand. If x may be negative, the signs must alternate.
 */
export function polynomial(x: Term, coefficients: number[], isPositive: Term = 1): Term {
  const [first, ...rest] = coefficients.map(Math.fround);
  return rest.reduce<Term>((value, coefficient, index) => {
    const term = product(value, x);
    return coefficient * coefficients[index] > 0
      ? plainSum(coefficient, term)
      : guardedSum(coefficient, term, isPositive);
  }, first);
}

/** x × P(x²). */
export function oddPolynomial(x: Term, coefficients: number[]): Term {
  return product(polynomial(product(x, x), coefficients), x);
}
