// The expected values were recorded from the original.
import { expect, it } from 'vitest';
import { doubleToInteger, doubleToSingle, fixDouble, intDouble, singleToInteger, toAddress } from './convert.ts';
import { addDouble } from './double-add.ts';
import { divideDouble, multiplyDouble } from './double.ts';
import { addSingle, divideSingle, multiplySingle } from './single.ts';
import { outcome } from './test-outcome.ts';
import { DOUBLE, SINGLE } from '../types.ts';
import { silent } from '../warnings.ts';

it.each([
  [0.1, 0.2, 0.3],
  [1, -4e-8, 1],
  [-4e-8, 1, 1],
  [1, -7e-8, 0.99999994],
  [1.5e-38, -1.4e-38, 0],
  [-3e38, -3e38, 'Overflow -3.4028235e+38'],
])('single %d + %d', (x, y, expected) => {
  expect(outcome(SINGLE, (warn) => addSingle(Math.fround(x), Math.fround(y), warn))).toBe(expected);
});

it.each([
  [0.1, 3, 0.3],
  [-0.5, 2.3509886e-38, 0],
  [-1, 0, 0],
  [1e20, -1e20, 'Overflow -3.4028235e+38'],
])('single %d * %d', (x, y, expected) => {
  expect(outcome(SINGLE, (warn) => multiplySingle(Math.fround(x), Math.fround(y), warn))).toBe(expected);
});

it.each([
  [1, 3, 0.33333334],
  [2e38, 0.75, 'Overflow 3.4028235e+38'],
  [1.6e38, 0.75, 2.1333333e38],
  [-1, 0, 'Division by zero -3.4028235e+38'],
  [0, 0, 'Division by zero 3.4028235e+38'],
])('single %d / %d', (x, y, expected) => {
  expect(outcome(SINGLE, (warn) => divideSingle(Math.fround(x), Math.fround(y), warn))).toBe(expected);
});

it.each([
  [0.1, 0.2, 0.30000000000000004],
  [1e-6, -0.5000004749763555, -0.49999947497635544],
  [0.5156252384258693, 123136, 123136.51562523842],
  [1 + 2 ** -52, -1, 0],
  [1 + 2 ** -51, -1, 4.440892098500626e-16],
  [-2.9164474171513984e-303, 7.120256718299511e-307, -2.9157353914795682e-303],
  [1e308, 1e308, 'Overflow 1.7976931348623157e+308'],
])('double %d + %d', (x, y, expected) => {
  expect(outcome(DOUBLE, (warn) => addDouble(x, y, warn))).toBe(expected);
});

it.each([
  [65537, 1.844564955747047, 120887.25350479421],
  [1.844564955747047, 65537, 120887.25350479422],
  [-1e-200, 1e-200, 0],
  [1e200, -1e200, 'Overflow -1.7976931348623157e+308'],
])('double %d * %d', (x, y, expected) => {
  expect(outcome(DOUBLE, (warn) => multiplyDouble(x, y, warn))).toBe(expected);
});

it.each([
  [1, 3, 0.3333333333333333],
  [0.9999999999999999, 2 ** 1022, 0],
  [-1, 0, 'Division by zero -1.7976931348623157e+308'],
])('double %d / %d', (x, y, expected) => {
  expect(outcome(DOUBLE, (warn) => divideDouble(x, y, warn))).toBe(expected);
});

it.each([
  [2.5, 3],
  [-2.5, -3],
  [-0.4, 0],
  [0.49999997, 1],
  [-32768.4, -32768],
  [32767.5, 'Overflow!'],
])('CINT(%d)', (x, expected) => {
  expect(outcome(DOUBLE, () => singleToInteger(Math.fround(x)))).toBe(expected);
});

it.each([
  [-1.5, -2],
  [1.49999999999, 2],
  [1e300, 'Overflow Overflow!'],
])('CINT(%d#)', (x, expected) => {
  expect(outcome(DOUBLE, (warn) => doubleToInteger(x, warn))).toBe(expected);
});

it.each([
  [2.5, 2],
  [0.99999999, 1],
  [0, -1],
  [-2, -3],
  [-32768, -32768],
  [-40000.5, -40001],
  [32767.9999999, 'Overflow!'],
])('INT(%d#)', (x, expected) => {
  expect(outcome(DOUBLE, () => intDouble(x))).toBe(expected);
});

it.each([
  [-2.5, -2],
  [-0.5, 0],
  [-1e-39, 1],
  [-1e-307, -1],
  [-1e10 - 0.5, -10000000000],
])('FIX(%d#)', (x, expected) => {
  expect(outcome(DOUBLE, () => fixDouble(x))).toBe(expected);
});

it('rounds a tie away from zero only in the first narrowing after a double operation', () => {
  const tie = addDouble(16777216, 1, silent);
  expect([doubleToSingle(tie, silent), doubleToSingle(tie, silent)]).toEqual([16777218, 16777216]);
});

it('takes addresses up to 65535 from a single, but not from a double', () => {
  expect([-1, 40000.5, 65535].map((x) => toAddress(x, SINGLE, silent))).toEqual([65535, 40000, 65535]);
  expect(() => toAddress(65536, SINGLE, silent)).toThrow('Overflow');
  expect(() => toAddress(65535, DOUBLE, silent)).toThrow('Overflow');
});
