import { BasicError, ErrorCode } from '../errors.ts';
import { DOUBLE, MAX_DOUBLE, MAX_SINGLE, MIN_DOUBLE, MIN_SINGLE, type NumberType, type Warn } from './types.ts';

export function limitSingle(x: number, warn: Warn): number {
  const size = Math.abs(x);
  if (size < MIN_SINGLE) return 0;
  if (size <= MAX_SINGLE) return x;
  warn(ErrorCode.Overflow);
  return x < 0 ? -MAX_SINGLE : MAX_SINGLE;
}
export function limitDouble(x: number, warn: Warn): number {
  const size = Math.abs(x);
  if (size < MIN_DOUBLE) return 0;
  if (size <= MAX_DOUBLE) return x;
  warn(ErrorCode.Overflow);
  return x < 0 ? -MAX_DOUBLE : MAX_DOUBLE;
}
export function divideByZero(dividend: number, type: NumberType, warn: Warn): number {
  warn(ErrorCode.DivisionByZero);
  return (dividend < 0 ? -1 : 1) * (type === DOUBLE ? MAX_DOUBLE : MAX_SINGLE);
}
export function addDouble(a: number, b: number, warn: Warn): number { return limitDouble(a + b, warn); }
export function doubleToSingle(x: number, warn: Warn): number { return limitSingle(Math.fround(x), warn); }
export function singleToInteger(x: number): number {
  const rounded = Math.trunc(x < 0 ? x - 0.5 : x + 0.5);
  if (!(rounded >= -32768 && rounded <= 32767)) throw new BasicError(ErrorCode.Overflow);
  return rounded | 0;
}
export function doubleToInteger(x: number, warn: Warn): number { return singleToInteger(doubleToSingle(x, warn)); }
export function toAddress(x: number, type: NumberType, warn: Warn): number {
  const single = type === DOUBLE ? doubleToSingle(x, warn) : x;
  return singleToInteger(single >= 32768 ? single - 65536 : single) & 0xffff;
}
export function intDouble(x: number): number { return Math.floor(x) + 0; }
export function fixDouble(x: number): number { return Math.trunc(x) + 0; }
