// The expected values were recorded from the originals: 5.21's, then 4.51's.
import { expect, it } from 'vitest';
import { DOUBLE, SINGLE } from '../types.ts';
import { mbf5 } from './index.ts';
import { double, outcomes, shown, single } from './test-outcome.ts';

it.each([
  [1.9, 2, 1],
  [0.5, 1, 0],
  [-0.5, -1, -1],
  [-1.5, -2, -2],
  [-2, -2, -2],
  [32767.4, 32767, 32767],
  [32767.5, 'Overflow!', 32767],
  [-32768, -32768, -32768],
  [-32768.6, 'Overflow!', 'Overflow!'],
])('CINT(%d)', (x, ...expected) => {
  expect(outcomes((numbers) => numbers.singleToInteger(single(x)))).toEqual(expected);
});

it.each([
  ['doubleToSingle', '9900000080000000', 16777218, 16777218],
  ['doubleToSingle', '7d4cccccccccccd0', 0.1, 0.1],
  ['doubleToSingle', 'ffffffff80000000', 'Overflow -1.7014117e+38', 'Overflow!'],
  ['doubleToInteger', '8220000000000000', 3, 2],
  ['doubleToInteger', '82a0000000000000', -3, -3],
  ['doubleToInteger', '807fffffd50ce238', 1, 1],
  ['doubleToInteger', '9000000000000000', 'Overflow!', 'Overflow!'],
  ['intDouble', '807fffffd50ce238', 0, '8100000000000000'],
  ['intDouble', '7f80000000000000', '8180000000000000', '8180000000000000'],
  ['intDouble', '8280000000000000', '8280000000000000', '8280000000000000'],
  ['intDouble', '8f7ffffffffca500', '8f7ffe0000000000', 'Overflow!'],
  ['intDouble', '9080000000000000', '9080000000000000', '9080000000000000'],
  ['intDouble', '9180000000000000', '9180000000000000', '9181000000000000'],
  ['intDouble', 'a5e5f4c8d0a40000', 'a5e5f4c8d0a80000', 'a5e5f4c8d0a80000'],
  ['intDouble', 'c32d78ebc5ac6200', 'c32d78ebc5ac6200', 'c32d78ebc5ac6200'],
  ['fixDouble', '7f80000000000000', 0, 0],
  ['fixDouble', '82b0000000000000', '8280000000000000', '8280000000000000'],
  ['fixDouble', '9180004000000000', '9180000000000000', '9180000000000000'],
  ['fixDouble', '807fffffd50ce238', 0, '8100000000000000'],
] as const)('%s of %s', (name, x, ...expected) => {
  expect(outcomes((numbers, warn) => numbers[name](double(x), warn))).toEqual(expected);
});

it.each([
  [-1, 65535, 65535],
  [40000.6, 40001, 40000],
  [65535.4, 65535, 65535],
  [65535.7, 0, 65535],
  [65536, 'Overflow!', 'Overflow!'],
  ['901c409999999998', 40001, 40000],
  ['907ffffff9724748', 0, 65535],
])('%s as an address', (x, ...expected) => {
  const [value, type] = typeof x === 'string' ? ([double(x), DOUBLE] as const) : ([single(x), SINGLE] as const);
  expect(outcomes((numbers, warn) => numbers.toAddress(value, type, warn))).toEqual(expected);
});

it.each([
  [1, [0, 0, 0, 0x81]],
  [-1, [0, 0, 0x80, 0x81]],
  [0.1, [0xcd, 0xcc, 0x4c, 0x7d]],
  [2 ** -128, [0, 0, 0, 1]],
  [0, [0, 0, 0, 0]],
])('stores the single %d', (x, bytes) => {
  const stored = new Uint8Array(4);
  const view = new DataView(stored.buffer);
  mbf5.writeSingle(view, 0, single(x));
  expect([...stored]).toEqual(bytes);
  expect(mbf5.readSingle(view, 0)).toBe(single(x));
});

it('takes any bytes with a zero exponent for zero', () => {
  const view = new DataView(Uint8Array.of(1, 2, 3, 4, 5, 6, 0x87, 0).buffer);
  expect(mbf5.readSingle(view, 4)).toBe(0);
  expect(shown(mbf5.readDouble(view, 0))).toBe(0);
  expect(mbf5.formatNumber(mbf5.readDouble(view, 0), DOUBLE)).toBe(' 0');
});
