import type { ErrorCode } from '../errors.ts';

/** A type's code is the number of bytes that a variable of that type holds. */
export const INTEGER = 2;
export const STRING = 3;
export const SINGLE = 4;
export const DOUBLE = 8;

export type NumberType = typeof INTEGER | typeof SINGLE | typeof DOUBLE;
export type ValueType = NumberType | typeof STRING;

/** Reports an overflow or a division by zero. If it returns, the calculation goes on. */
export type Warn = (code: ErrorCode) => void;
