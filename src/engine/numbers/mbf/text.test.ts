// The expected values were recorded from the originals: 5.21's, then 4.51's.
import { expect, it } from 'vitest';
import { fieldText } from '../../../../test/support/field-text.ts';
import { toBytes } from '../../bytes.ts';
import { DOUBLE, INTEGER, SINGLE } from '../types.ts';
import { parseNumberField } from '../using-field.ts';
import { mbf4, mbf5 } from './index.ts';
import { double, outcomes, single } from './test-outcome.ts';
import type { Wide } from './wide.ts';

const typed = (x: number | string) =>
  typeof x === 'string' ? ([double(x), DOUBLE] as const) : ([single(x), SINGLE] as const);

it.each([
  ['3.141592654', '82490fdaa2922a86', '82490fdaa2922a7e'],
  ['.1', '7d4ccccccccccccd', '7d4ccccccccccccd'],
  ['.1E0', '7d4ccccccccccccd', '7d4ccccd00000000'],
  [' -3.5', '82e0000000000000', 0],
  ['1e2', '8748000000000000', '8100000000000000'],
  ['1 2 3', '8776000000000000', '8776000000000000'],
  ['7%', '8360000000000000', 'Syntax error!'],
  ['1.5%', '8200000000000000', 'Syntax error!'],
  ['1D-30', '1d22425ff75e150a', '1d22425ff75e14fc'],
  ['1D39', 'Overflow ff7fffffffffffff', 'Overflow!'],
  ['-1E39', 'Overflow ffffffffffffffff', 'Overflow!'],
  ['1E-200', 0, 0],
  ['1.55E-200', 'Overflow ff7fffffffffffff', 0],
  ['&HFF', '887f000000000000', '887f000000000000'],
  ['&hf', '8470000000000000', 0],
  ['&HFFFF', '8180000000000000', '8180000000000000'],
  ['&H10000', 'Overflow!', 'Overflow!'],
  ['&17', '8470000000000000', '8470000000000000'],
  ['&O8', 'Syntax error!', 'Syntax error!'],
  ['3EQV', '8240000000000000', '8240000000000000'],
  ['12345678901234567890!', 'c02b54aa00000000', 'c02b54aa00000000'],
])('VAL("%s")', (text, ...expected) => {
  const values = outcomes((numbers, warn) => {
    const { type, value } = numbers.readNumber(toBytes(text), 0, text.length, 'double', warn);
    return type === DOUBLE ? (value as Wide) : numbers.singleToDouble(value as number);
  });
  expect(values).toEqual(expected);
});

it.each([
  ['32767 ', INTEGER, INTEGER, 5],
  ['32768', SINGLE, SINGLE, 5],
  ['1234567.', SINGLE, SINGLE, 8],
  ['12345678', DOUBLE, DOUBLE, 8],
  ['12345678E0', DOUBLE, SINGLE, 10],
  ['2ELSE', INTEGER, INTEGER, 1],
  ['&H1F G', INTEGER, INTEGER, 4],
])('types the constant %s, and finds its end', (text, newer, older, end) => {
  const found = [mbf5, mbf4].map((numbers) => numbers.readNumber(toBytes(text), 0, text.length, 'constant', () => {}));
  expect(found).toMatchObject([
    { type: newer, end },
    { type: older, end },
  ]);
});

it.each([
  [0, ' 0', ' 0'],
  [-7, '-7', '-7'],
  [999999, ' 999999', ' 999999'],
  [999999.5, ' 1E+06', ' 1E+06'],
  [1234567, ' 1.23457E+06', ' 1.23457E+06'],
  [0.3333333333333333, ' .333333', ' .333333'],
  [0.01, ' .01', ' .01'],
  [0.001, ' .001', ' 1E-03'],
  [1e-7, ' .0000001', ' 1E-07'],
  [1.5e-7, ' 1.5E-07', ' 1.5E-07'],
  [1.7e38, ' 1.7E+38', ' 1.7E+38'],
  [3e-39, ' 3E-39', ' 3E-39'],
  ['b600000000000000', ' 9007199254740992', ' 9007199254740992'],
  ['7f2aaaaaaaaaaaab', ' .3333333333333333', ' .3333333333333333'],
  ['7d4ccccccccccccd', ' .1', ' .1'],
  ['b2635fa9319ffffc', ' 1000000000000000', ' :00000000000000'],
  ['ff7fffffffffffff', ' 1.701411834604693D+38', ' 1.701411834604692D+38'],
  ['7700000000000000', ' .0009765625', ' 9.765625D-04'],
  ['4f101d7cf73ab0b0', ' .000000000000001', ' 1D-15'],
  ['b68e1bc9bf040000', '-1D+16', '-1D+16'],
])('prints %s', (x, ...expected) => {
  const [value, type] = typed(x);
  expect(outcomes((numbers) => numbers.formatNumber(value, type))).toEqual(expected);
});

it.each([
  ['###', 12.5, ' 13', ' 13'],
  ['##.##', -0.001, '-0.00', '-0.00'],
  ['**$#,###.##', 1234.567, '**$1,234.57', '**$1,234.57'],
  ['#########,', 9999999, '10,000,000', '10,000,000'],
  ['**#-', 5, '**5 ', '**5*'],
  ['##.##^^^^', 9.999, '10.00E+00', '10.00E+00'],
  ['########^^^^+', 2856, '28560000E-04+', '%2856000E-04+'],
  ['#########.^^^^', -31, '-31000000.E-06', '%-31000000E-06'],
  ['###', -10000000000000000, '% 1E+16', '% 1E+16'],
  ['#.##################', '7f2aaaaaaaaaaaab', '0.333333333333333300', '0.333333333333333300'],
  ['###,###,###.##', '98bc614ee7ae1478', '-12,345,678.91', '-12,345,678.90'],
  ['+#.##^^^^', '1d22425ff75e1500', '+1.00D-30', '+1.00D-30'],
  ['#########################', 1, 'Illegal function call!', 'Illegal function call!'],
])('USING %s of %s', (format, x, ...expected) => {
  const [value, type] = typed(x);
  const { field } = parseNumberField(toBytes(format), 0, format.length)!;
  expect(outcomes((numbers) => fieldText(numbers, value, type, field))).toEqual(expected);
});
