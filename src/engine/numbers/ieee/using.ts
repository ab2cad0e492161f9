import { BasicError, ErrorCode } from '../../errors.ts';
import { signedByte } from './decimal-scale.ts';
import {
  digitCount,
  DOUBLE_UPPER_BOUND,
  exponentText,
  printableSize,
  roundedDigits,
  toDecimal,
  ZERO,
} from './digits.ts';
import { formatNumber } from './format.ts';
import { isDigit } from '../scanner.ts';
import { DOUBLE, type NumberType } from '../types.ts';
import type { NumberField } from '../using-field.ts';

export { parseNumberField, type NumberField } from '../using-field.ts';

const MOST_COLUMNS = 24;
const SINGLE_TOO_LARGE = Math.fround(1e16);
/** The characters that the original has room for; more overwrite its own code. */
const ORIGINAL_BUFFER = 42;

/** A number's text, split where its point is or would be. */
interface Parts {
  whole: string;
  rest: string;
}

/** A number as PRINT USING shows it in a field. */
export function formatField(value: number, type: NumberType, field: NumberField): string {
  if (field.before + field.after > MOST_COLUMNS) throw new BasicError(ErrorCode.IllegalFunctionCall);
  const size = printableSize(value, type);
  if (!field.exponent && size >= (type === DOUBLE ? DOUBLE_UPPER_BOUND : SINGLE_TOO_LARGE)) {
    return `%${formatNumber(size, type)}`;
  }
  const parts = field.exponent ? scientificParts(size, type, field) : fixedParts(size, type, field);
  const positiveSign = field.plus ? '+' : '';
  return layOut(parts, value < 0 && size > 0 ? '-' : positiveSign, field);
}

/** Rounds off the last digits by dividing by ten for each, so that leading zeros take their place. */
function digitsAfterDropping(scaled: number, dropped: number, type: NumberType): string {
  for (let count = 0; count < dropped; count++) scaled = type === DOUBLE ? scaled / 10 : Math.fround(scaled / 10);
  return roundedDigits(scaled, type);
}

function fixedParts(size: number, type: NumberType, field: NumberField): Parts {
  const decimal = toDecimal(size, type);
  // The original reads only one byte of the power of ten, and so misplaces the point below about 1D-114.
  const wrapped = signedByte(decimal.exponent);
  const exponent = digitCount(type) + wrapped + field.after <= ORIGINAL_BUFFER ? wrapped : decimal.exponent;
  const places = Math.max(field.after - 1, 0);
  const dropped = Math.max(-exponent - places, 0);
  const digits = digitsAfterDropping(decimal.scaled, dropped, type);
  const carry = digits.length - digitCount(type);
  const wholeDigits = digitCount(type) + exponent + dropped;
  const padded = '0'.repeat(Math.max(-wholeDigits, 0)) + digits + '0'.repeat(Math.max(exponent + places, 0));
  const point = wholeDigits > 0 ? wholeDigits + carry : 0;
  const whole = withoutLeadingZeros(padded, point);
  return {
    whole: field.commas ? withCommas(whole, carry) : whole,
    rest: field.after > 0 ? `.${padded.slice(point)}` : '',
  };
}

function withoutLeadingZeros(digits: string, end: number): string {
  let start = 0;
  while (start < end && digits.charCodeAt(start) === ZERO) start++;
  return digits.slice(start, end);
}

/** Groups digits in threes. A carried `10` at the front counts as one digit. */
function withCommas(whole: string, carry: number): string {
  let end = whole.length;
  let groups = '';
  for (; end > 3 + carry; end -= 3) groups = `,${whole.slice(end - 3, end)}${groups}`;
  return whole.slice(0, end) + groups;
}

function scientificParts(size: number, type: NumberType, field: NumberField): Parts {
  const { scaled, exponent } = toDecimal(size, type);
  const count = digitCount(type);
  // This is -1 for a field like .###, whose first decimal place is then spent on the sign.
  const wholeDigits = field.before - (field.trailingSign ? 0 : 1);
  const shown = wholeDigits + Math.max(field.after - 1, 0);
  const dropped = Math.max(count - shown, 0);
  const digits = digitsAfterDropping(scaled, dropped, type);
  const padded = digits + '0'.repeat(Math.max(shown - count, 0));
  const power = exponentText(size === 0 ? 0 : exponent + count - wholeDigits, type);
  const beforePoint = dropped + wholeDigits;
  // A point due before the first digit's own column is never written.
  if (beforePoint < 0) return { whole: withoutLeadingZeros(padded, padded.length), rest: power };
  const point = beforePoint > 0 ? beforePoint + digits.length - count : 0;
  return {
    whole: withoutLeadingZeros(padded, point),
    rest: (field.after > 0 ? `.${padded.slice(point)}` : '') + power,
  };
}

/** Adds the sign, `$` and filling, or `%` if the number is too wide. */
function layOut({ whole: digits, rest }: Parts, sign: string, field: NumberField): string {
  const prefix = (field.trailingSign ? '' : sign) + (field.dollar ? '$' : '');
  const suffix = field.trailingSign ? rest + (sign || ' ') : rest;
  let head = prefix + digits;
  if (digits === '' || !isDigit(digits)) {
    // A zero stands before the point, and gives way only to decimals that need its column.
    const hasDecimals = isDigit(`${digits}${suffix}  `[1]);
    if (head.length < field.before || !hasDecimals) head = `${prefix}0${digits}`;
  }
  if (head.length > field.before) return `%${head}${suffix}`;
  return head.padStart(field.before, field.stars ? '*' : ' ') + suffix;
}
