// The expected values were recorded from the original.
import { expect, it } from 'vitest';
import { toBytes } from '../../bytes.ts';
import type { ReadMode } from '../system.ts';
import { DOUBLE, INTEGER, SINGLE } from '../types.ts';
import { silent } from '../warnings.ts';
import { readNumber } from './read.ts';
import { outcome } from './test-outcome.ts';

const read = (text: string, mode: ReadMode, warn = silent) => readNumber(toBytes(text), 0, text.length, mode, warn);

it.each([
  ['', 0],
  ['0.1', 0.1],
  ['1 2 3', 123],
  ['-1.5e2', -150],
  ['.1!', 0.10000000149011612],
  ['1.2345678901234567D-100', 1.2345678901234562e-100],
  ['1D300', 1.0000000000000015e300],
  [' -5', 0],
  ['BEACH', -16724],
  ['12 HOURS', 18],
  ['-10H', -10],
  ['17Q', 15],
  ['12OR', 12],
  ['18Q', 'Syntax error!'],
  ['12345H', 'Overflow!'],
  ['7%', 'Syntax error!'],
  ['1E50', 'Overflow 3.4028234663852886e+38'],
  ['-1D309', 'Overflow 1.7976931348623157e+308'],
  ['1D-309', 0],
])('VAL("%s")', (text, expected) => {
  expect(outcome(DOUBLE, (warn) => read(text, 'double', warn).value)).toBe(expected);
});

it.each([
  ['32767', INTEGER, 32767, 5, 10],
  ['32768', SINGLE, 32768, 5, 10],
  ['1234567', SINGLE, 1234567, 7, 10],
  ['12345678', DOUBLE, 12345678, 8, 10],
  ['1#', DOUBLE, 1, 2, 10],
  ['1E', SINGLE, 1, 2, 10],
  ['1.5.5', SINGLE, 1.5, 3, 10],
  ['1  ELSE', INTEGER, 1, 1, 10],
  ['1EQV', INTEGER, 1, 1, 8],
  ['1.EQV', SINGLE, 1, 2, 10],
  ['0FFFFH', INTEGER, -1, 6, 16],
  ['12 H', INTEGER, 18, 2, 16],
  ['17O', INTEGER, 15, 3, 8],
])('the constant %s', (text, type, value, end, radix) => {
  expect(read(text, 'constant')).toEqual({ type, value, end, radix });
});

it('reads only between start and end, and passes trailing blanks outside a program line', () => {
  expect(readNumber(toBytes('912  3'), 1, 5, 'single', silent)).toEqual({
    type: INTEGER,
    value: 12,
    end: 5,
    radix: 10,
  });
});
