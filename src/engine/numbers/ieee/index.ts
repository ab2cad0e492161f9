import type { NumberSystem } from '../system.ts';
import { doubleToInteger, doubleToSingle, fixDouble, intDouble, singleToInteger, toAddress } from './convert.ts';
import { addDouble } from './double-add.ts';
import { divideDouble, multiplyDouble } from './double.ts';
import { exp, log, power, sqr } from './exponential.ts';
import { printField, formatNumber } from './format.ts';
import { RandomGenerator } from './random.ts';
import { MIN_DOUBLE, MIN_SINGLE } from './range.ts';
import { readNumber } from './read.ts';
import { residue } from './residue.ts';
import { addSingle, divideSingle, multiplySingle } from './single.ts';
import { atn, cos, sin, tan } from './trig.ts';

/** A number too small to be normal, which only a program's own bytes can make, counts as 0. */
function normal(x: number, least: number): number {
  return Math.abs(x) < least ? 0 : x;
}

/** Intel's numbers: IEEE's layout, and very nearly its arithmetic. See docs/reference/numbers.md. */
export const IEEE: NumberSystem<number> = {
  readSingle: (view, at) => normal(view.getFloat32(at, true), MIN_SINGLE),
  writeSingle: (view, at, x) => view.setFloat32(at, x, true),
  readDouble: (view, at) => normal(view.getFloat64(at, true), MIN_DOUBLE),
  writeDouble: (view, at, x) => view.setFloat64(at, x, true),
  addSingle,
  multiplySingle,
  divideSingle,
  power,
  addDouble,
  subtractDouble: (a, b, warn) => addDouble(a, -b, warn),
  multiplyDouble,
  divideDouble,
  singleToDouble: (x) => x,
  doubleToSingle,
  singleToInteger,
  doubleToInteger,
  toAddress,
  intDouble,
  fixDouble,
  sqr,
  sin,
  cos,
  tan,
  atn,
  log,
  exp,
  RandomGenerator,
  readNumber,
  formatNumber,
  printField,
  reset: () => void (residue.present = false),
};
