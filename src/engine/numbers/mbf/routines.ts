import type { NumberType, Warn } from '../types.ts';
import type { NumberField } from '../using-field.ts';
import type { RandomGenerator } from './random.ts';
import type { NumberRead, ReadMode } from './read.ts';
import type { Wide } from './wide.ts';

type Unary = (x: number, warn: Warn) => number;
type Binary<T> = (a: T, b: T, warn: Warn) => T;

/** One version's number routines. An integer or a single is a JavaScript number, and a double is a Wide. */
export interface Routines {
  readSingle: (view: DataView, at: number) => number;
  writeSingle: (view: DataView, at: number, x: number) => void;
  readDouble: (view: DataView, at: number) => Wide;
  writeDouble: (view: DataView, at: number, x: Wide) => void;
  addSingle: Binary<number>;
  multiplySingle: Binary<number>;
  divideSingle: Binary<number>;
  limitSingle: Unary;
  addDouble: Binary<Wide>;
  subtractDouble: Binary<Wide>;
  multiplyDouble: Binary<Wide>;
  divideDouble: Binary<Wide>;
  negateDouble: (x: Wide) => Wide;
  absDouble: (x: Wide) => Wide;
  intDouble: (x: Wide) => Wide;
  fixDouble: (x: Wide) => Wide;
  compareDouble: (a: Wide, b: Wide) => number;
  signOfDouble: (x: Wide) => number;
  singleToDouble: (x: number) => Wide;
  doubleToSingle: (x: Wide, warn: Warn) => number;
  doubleToNumber: (x: Wide) => number;
  singleToInteger: (x: number) => number;
  doubleToInteger: (x: Wide, warn: Warn) => number;
  toAddress: (x: number | Wide, type: NumberType, warn: Warn) => number;
  sqr: Unary;
  sin: Unary;
  cos: Unary;
  tan: Unary;
  atn: Unary;
  log: Unary;
  exp: Unary;
  power: Binary<number>;
  RandomGenerator: typeof RandomGenerator;
  readNumber: (bytes: Uint8Array, start: number, end: number, mode: ReadMode, warn: Warn) => NumberRead;
  formatNumber: (value: number | Wide, type: NumberType) => string;
  formatField: (value: number | Wide, type: NumberType, field: NumberField) => string;
}
