// The expected values were recorded from the original.
import { expect, it } from 'vitest';
import { exp, log, power, sqr } from './exponential.ts';
import { atn, cos, sin, tan } from './trig.ts';
import { outcome } from './test-outcome.ts';
import { SINGLE } from '../types.ts';

it.each([
  [0, 0],
  [1e-37, 9.999999e-38],
  [0.5, 0.47942552],
  [0.7853982, 0.7071068],
  [2, 0.90929747],
  [-3.1415927, 8.74279e-8],
  [5, -0.9589243],
  [1000, 0.82687956],
  [1e9, -0.8021352],
  [1e19, 'Overflow -0.10294808'],
  [1e30, 'Overflow -2.8339564e+23'],
])('SIN(%d)', (x, expected) => {
  expect(outcome(SINGLE, (warn) => sin(Math.fround(x), warn))).toBe(expected);
});

it.each([
  [0, 1],
  [3e-4, 1],
  [1, 0.5403022],
  [-2, -0.41614679],
  [4, -0.6536436],
  [1e6, 0.9253553],
  [1e30, 'Overflow 1'],
])('COS(%d)', (x, expected) => {
  expect(outcome(SINGLE, (warn) => cos(Math.fround(x), warn))).toBe(expected);
});

it.each([
  [0.5, 0.5463025],
  [1.5707964, -22875992],
  [-2, 2.1850402],
  [1e7, -0.13807455],
])('TAN(%d)', (x, expected) => {
  expect(outcome(SINGLE, (warn) => tan(Math.fround(x), warn))).toBe(expected);
});

it.each([
  [0, 0],
  [0.3, 0.29145682],
  [-1, -0.78539824],
  [7, 1.4288993],
  [1e38, 1.5707964],
])('ATN(%d)', (x, expected) => {
  expect(outcome(SINGLE, (warn) => atn(Math.fround(x), warn))).toBe(expected);
});

it.each([
  [0, 1],
  [-4e-8, 1],
  [1, 2.7182817],
  [-10, 0.00004539993],
  [88.7, 3.325966e38],
  [88.8, 'Overflow 3.4028235e+38'],
  [-87.4, 0],
  [45400, 4.654434e-12],
  [3e38, 'Overflow 3.4028235e+38'],
  [-3e38, 'Overflow 0'],
])('EXP(%d)', (x, expected) => {
  expect(outcome(SINGLE, (warn) => exp(Math.fround(x), warn))).toBe(expected);
});

it.each([
  [1, 0],
  [0.1, -2.3025851],
  [3.9999998, 1.3862944],
  [3.4e38, 88.72201],
  [0, 'Illegal function call!'],
])('LOG(%d)', (x, expected) => {
  expect(outcome(SINGLE, (warn) => log(Math.fround(x), warn))).toBe(expected);
});

it.each([
  [0, 0],
  [2, 1.4142135],
  [-1, 'Illegal function call!'],
])('SQR(%d)', (x, expected) => {
  expect(outcome(SINGLE, (warn) => sqr(Math.fround(x), warn))).toBe(expected);
});

it.each([
  [5, 3, 124.99994],
  [2, 15, 32767.979],
  [-2, 3, -8],
  [-2, -2, 0.25],
  [0, 0, 1],
  [0, -1, 'Division by zero 3.4028235e+38'],
  [-8, 0.5, 'Illegal function call!'],
  [-1, 16777218, -1],
  [-10, 3e38, 'Overflow 3.4028235e+38'],
  [-1e-30, 3, 0],
])('%d ^ %d', (x, y, expected) => {
  expect(outcome(SINGLE, (warn) => power(Math.fround(x), Math.fround(y), warn))).toBe(expected);
});
