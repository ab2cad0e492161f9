import { ErrorCode } from '../../errors.ts';
import { DOUBLE, type NumberType, type Warn } from '../types.ts';
import { MAX_DOUBLE, MAX_SINGLE } from './range.ts';

function largest(sign: number, type: NumberType): number {
  const size = type === DOUBLE ? MAX_DOUBLE : MAX_SINGLE;
  return sign < 0 ? -size : size;
}

/** Warns, then gives the type's largest value with the sign of `sign`. */
export function overflow(sign: number, type: NumberType, warn: Warn): number {
  warn(ErrorCode.Overflow);
  return largest(sign, type);
}

/** Warns, then gives the type's largest value with the dividend's sign. */
export function divideByZero(dividend: number, type: NumberType, warn: Warn): number {
  warn(ErrorCode.DivisionByZero);
  return largest(dividend, type);
}
