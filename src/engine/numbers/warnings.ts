import { ErrorCode } from '../errors.ts';
import { DOUBLE, MAX_DOUBLE, MAX_SINGLE, type NumberType, type Warn } from './types.ts';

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

/** For steps that cannot overflow, or whose overflow has been reported already. */
export const silent: Warn = () => undefined;

/** Passes on the first warning only: a function or a conversion warns at most once. */
export function warnOnce(warn: Warn): Warn {
  let warned = false;
  return (code) => {
    if (!warned) warn(code);
    warned = true;
  };
}
