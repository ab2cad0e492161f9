// CVS, CVD and POKE can make any bit pattern; none may hang or raise a JavaScript error.
import { expect, it } from 'vitest';
import { toBytes } from '../../bytes.ts';
import { DOUBLE, SINGLE, type Warn } from '../types.ts';
import { fieldText } from '../../../../test/support/field-text.ts';
import { formatNumber } from './format.ts';
import { IEEE } from './index.ts';
import { RandomGenerator } from './random.ts';
import { MAX_DOUBLE, MAX_SINGLE, MIN_DOUBLE, MIN_SINGLE } from './range.ts';
import { outcome } from './test-outcome.ts';
import { parseNumberField } from '../using-field.ts';
import { doubleToSingle, fixDouble, intDouble, toAddress } from './convert.ts';
import { addDouble } from './double-add.ts';
import { divideDouble, multiplyDouble } from './double.ts';
import { exp, log, power, sqr } from './exponential.ts';
import { addSingle, divideSingle, multiplySingle } from './single.ts';
import { atn, cos, sin, tan } from './trig.ts';

const withNegatives = (sizes: number[]): number[] => [NaN, 0, ...sizes.flatMap((size) => [size, -size])];
const SINGLES = withNegatives([Infinity, 2 ** -140, MIN_SINGLE, MAX_SINGLE, 1]);
const DOUBLES = withNegatives([Infinity, 5e-324, MIN_DOUBLE, MAX_DOUBLE, 1, 1e300]);

type Routine = (x: number, y: number, warn: Warn) => number;

const unary = { exp, log, sqr, atn, cos, sin, tan };

function outcomes(values: number[], routine: Routine): (number | string)[] {
  return values.flatMap((x) => values.map((y) => outcome(DOUBLE, (warn) => routine(x, y, warn))));
}

it.each<[string, Routine]>([
  ...Object.entries({ addSingle, multiplySingle, divideSingle, power }),
  ...Object.entries(unary).map(([name, routine]): [string, Routine] => [name, (x, _, warn) => routine(x, warn)]),
  ['RND', (x) => new RandomGenerator().next(x)],
])('%s gives a finite single or a BASIC error', (_, routine) => {
  const numbers = outcomes(SINGLES, routine).filter((result) => typeof result === 'number');
  expect(numbers.filter((x) => !Number.isFinite(x) || Math.fround(x) !== x || Object.is(x, -0))).toEqual([]);
  expect(numbers).not.toEqual([]);
});

it.each<[string, Routine]>([
  ...Object.entries({ addDouble, multiplyDouble, divideDouble }),
  ['CSNG', (x, _, warn) => doubleToSingle(x, warn)],
  ['address', (x, _, warn) => toAddress(x, DOUBLE, warn)],
  ['INT', intDouble],
  ['FIX', fixDouble],
])('%s gives a BASIC error or a number other than -0', (_, routine) => {
  expect(outcomes(DOUBLES, routine).filter((result) => Object.is(result, -0))).toEqual([]);
});

it.each([
  [SINGLE, SINGLES],
  [DOUBLE, DOUBLES],
] as const)('prints every %d-byte pattern as digits', (type, values) => {
  const fields = ['##.##', '#.#^^^^'].map((format) => parseNumberField(toBytes(format), 0, format.length)!.field);
  for (const value of values) {
    for (const text of [formatNumber(value, type), ...fields.map((field) => fieldText(IEEE, value, type, field))]) {
      expect(text).toMatch(/^%? *-?[\d.]+([ED][-+]\d+)?$/);
    }
  }
});
