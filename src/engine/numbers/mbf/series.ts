import { silent } from '../warnings.ts';
import { multiplySingle, round, sum } from './single.ts';

/** From the highest power down. */
export type Coefficients = Float32Array;

/** Horner's rule. A product that would underflow is too small to change the sum after it. */
export function polynomial(x: number, coefficients: Coefficients): number {
  let value = coefficients[0];
  for (let index = 1; index < coefficients.length; index++) value = sum(round(value * x), coefficients[index]);
  return value;
}

/** x × P(x²), for a size up to 1. */
export function oddPolynomial(x: number, coefficients: Coefficients): number {
  return multiplySingle(polynomial(round(x * x), coefficients), x, silent);
}
