// The expected values were recorded from the original.
import { expect, it } from 'vitest';
import { toBytes } from '../../bytes.ts';
import { DOUBLE, SINGLE, type NumberType } from '../types.ts';
import { parseNumberField } from '../using-field.ts';
import { fieldText } from '../../../../test/support/field-text.ts';
import { IEEE } from './index.ts';

const parse = (format: string) => parseNumberField(toBytes(format), 0, format.length);
const show = (format: string, value: number, type: NumberType): string =>
  fieldText(IEEE, value, type, parse(format)!.field);

it.each([
  ['###', 12.5, ' 13'],
  ['##.##', -0.001, '-0.00'],
  ['#.##', -0.5, '-.50'],
  ['#', -0.3, '%-0'],
  ['.##', 0, '.00'],
  ['##.', 7, ' 7.'],
  ['##', 123, '%123'],
  ['+###', 5, '  +5'],
  ['###-', 5, '  5 '],
  ['###+', -5, '  5-'],
  ['**$#,###.##', 1234.567, '**$1,234.57'],
  ['$$###', -12, ' -$12'],
  ['#########,', 9999999, '10,000,000'],
  ['##.##^^^^', 9.999, '10.00E+00'],
  ['.###^^^^', 1, '.010E+02'],
  ['#^^^^', 0, '0E+00'],
  ['.########^^^^', 2, '%2000000E+02'],
  ['###', -10000000000000000, '% 1E+16'],
])('%s of the single %d', (format, value, text) => {
  expect(show(format, Math.fround(value), SINGLE)).toBe(text);
});

it.each([
  ['#.##################', 0.3333333333333333, '0.333333333333333000'],
  ['###,###,###.##', -12345678.905, '-12,345,678.91'],
  ['+#.##^^^^', 1e-200, '+1.00D-200'],
  ['###', 1000000000000000, '% 1D+15'],
  ['##.##', 1e-290, ' 0.00'],
])('%s of the double %d', (format, value, text) => {
  expect(show(format, value, DOUBLE)).toBe(text);
});

it('shows zero for a tiny double that would overrun the buffer of the original', () => {
  expect(show('#.##', 1e-150, DOUBLE)).toBe('0.00');
});

it('refuses more than 24 columns', () => {
  expect(show('#'.repeat(24), 1, SINGLE)).toHaveLength(24);
  expect(() => show('#'.repeat(25), 1, SINGLE)).toThrow('Illegal function call');
});

it.each([
  ['+', undefined],
  ['++#', undefined],
  ['*#', undefined],
  ['$#', undefined],
  ['.', undefined],
  ['##, ', 3],
  ['#.#,', 3],
  ['#^^^', 1],
  ['+#-', 2],
  ['#^^^^-X', 6],
])('ends a field in "%s" at %s', (format, end) => {
  expect(parse(format)?.end).toBe(end);
});
