import { divideDouble, multiplyDouble } from './double.ts';
import { limitSingle } from './single.ts';
import { DOUBLE, type NumberType, type Warn } from '../types.ts';
import { silent } from '../warnings.ts';

/** The original's 1D50, which is two units too large in the last place. */
export const TEN_TO_50 = 1.0000000000000003e50;

export function timesTen(x: number, type: NumberType, warn: Warn): number {
  return type === DOUBLE ? multiplyDouble(x, 10, warn) : limitSingle(x * 10, warn);
}

function tenth(x: number, type: NumberType): number {
  return type === DOUBLE ? divideDouble(x, 10, silent) : limitSingle(x / 10, silent);
}

/** x·10^exponent, rounded at every step: doubles go by 1D50, then by 1D10, then by 10; singles by 10 alone. */
export function scaleByPowerOfTen(x: number, exponent: number, type: NumberType, warn: Warn): number {
  if (type === DOUBLE) {
    for (; exponent > 50; exponent -= 50) x = multiplyDouble(x, TEN_TO_50, warn);
    for (; exponent > 10; exponent -= 10) x = multiplyDouble(x, 1e10, warn);
    for (; exponent < -50; exponent += 50) x = divideDouble(x, TEN_TO_50, warn);
    for (; exponent < -10; exponent += 10) x = divideDouble(x, 1e10, warn);
  }
  for (; exponent > 0; exponent--) x = timesTen(x, type, warn);
  for (; exponent < 0; exponent++) x = tenth(x, type);
  return x;
}
