import type { Sink } from '../bytes.ts';
import type { NumberType, Warn } from './types.ts';
import type { NumberField } from './using-field.ts';

/** A double, in whatever form its number system carries one. Integers and singles are always JavaScript numbers. */
export type Double = number | object;

export interface TypedNumber<D = Double> {
  type: NumberType;
  value: number | D;
}

/**
 * - `single`: the number starts as an integer and widens as its text demands, to a double from the eighth digit.
 *   For INPUT and READ into an integer or a single, and for INPUT# into any number.
 * - `double`: the number is a double from the start, unless its text has E or `!`. For VAL, and for INPUT and READ
 *   into a double.
 * - `constant`: as `single`, but blanks after a decimal number are left unread. For the tokeniser.
 */
export type ReadMode = 'constant' | 'single' | 'double';

export interface NumberRead<D = Double> extends TypedNumber<D> {
  /** The first byte that was not used. */
  end: number;
  radix: 8 | 10 | 16;
}

export interface RandomNumbers {
  /** Returns to the start of the sequence, or with `isFresh` to a place that nobody chose. */
  restart(isFresh?: boolean): void;
  next(argument: number): number;
  randomize(seed: number): void;
}

/** One BASIC's numbers, bit for bit. Generated code calls these as plain functions, so none may use `this`. */
export interface NumberSystem<D = Double> {
  readSingle(view: DataView, at: number): number;
  writeSingle(view: DataView, at: number, x: number): void;
  readDouble(view: DataView, at: number): D;
  writeDouble(view: DataView, at: number, x: D): void;

  addSingle(a: number, b: number, warn: Warn): number;
  multiplySingle(a: number, b: number, warn: Warn): number;
  divideSingle(a: number, b: number, warn: Warn): number;
  power(base: number, exponent: number, warn: Warn): number;
  addDouble(a: D, b: D, warn: Warn): D;
  subtractDouble(a: D, b: D, warn: Warn): D;
  multiplyDouble(a: D, b: D, warn: Warn): D;
  divideDouble(a: D, b: D, warn: Warn): D;

  singleToDouble(x: number): D;
  doubleToSingle(x: D, warn: Warn): number;
  singleToInteger(x: number): number;
  doubleToInteger(x: D, warn: Warn): number;
  /** The argument of PEEK, POKE, HEX$ and their kin, as 0 to 65535. */
  toAddress(x: number | D, type: NumberType, warn: Warn): number;
  intDouble(x: D): D;
  fixDouble(x: D): D;

  sqr(x: number, warn: Warn): number;
  sin(x: number, warn: Warn): number;
  cos(x: number, warn: Warn): number;
  tan(x: number, warn: Warn): number;
  atn(x: number, warn: Warn): number;
  log(x: number, warn: Warn): number;
  exp(x: number, warn: Warn): number;
  RandomGenerator: new () => RandomNumbers;

  /** Text that is no number gives 0. */
  readNumber(bytes: Uint8Array, start: number, end: number, mode: ReadMode, warn: Warn): NumberRead<D>;
  /** As STR$ gives it: a blank or a minus, then the digits. */
  formatNumber(value: number | D, type: NumberType): string;
  /** As PRINT USING shows it. */
  printField(sink: Sink, value: number | D, type: NumberType, field: NumberField): void;
  /** Forgets whatever one calculation leaves behind for the next, as switching on does. */
  reset?(): void;
}
