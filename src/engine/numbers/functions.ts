import { BasicError, ErrorCode } from '../errors.ts';
import { doubleToSingle } from './arithmetic.ts';
import type { Warn } from './types.ts';

export const sin = (x: number, warn: Warn): number => doubleToSingle(Math.sin(x), warn);
export const cos = (x: number, warn: Warn): number => doubleToSingle(Math.cos(x), warn);
export const tan = (x: number, warn: Warn): number => doubleToSingle(Math.tan(x), warn);
export const atn = (x: number, warn: Warn): number => doubleToSingle(Math.atan(x), warn);
export const exp = (x: number, warn: Warn): number => doubleToSingle(Math.exp(x), warn);
export function log(x: number, warn: Warn): number {
  if (x <= 0) throw new BasicError(ErrorCode.IllegalFunctionCall);
  return doubleToSingle(Math.log(x), warn);
}
export function sqr(x: number, warn: Warn): number {
  if (x < 0) throw new BasicError(ErrorCode.IllegalFunctionCall);
  return doubleToSingle(Math.sqrt(x), warn);
}
export const power = (base: number, exponent: number, warn: Warn): number => doubleToSingle(base ** exponent, warn);
