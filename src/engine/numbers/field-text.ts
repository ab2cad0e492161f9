import { BasicError, ErrorCode } from '../errors.ts';
import { exponentText, signedByte, ZERO, type Decimal } from './decimal.ts';
import { sizeText } from './free-text.ts';
import { isDigit } from './scanner.ts';
import type { NumberField } from './using-field.ts';

const MOST_COLUMNS = 24;
/** The characters that Intel's BASIC has room for; more overwrite its own code. */
const ORIGINAL_BUFFER = 42;

export interface FieldRules {
  /** Whether `**#-` shows a star in the place of a positive number's sign. */
  starsFillTrailingSign: boolean;
  /** Whether a `^^^^` field without decimals overflows if it has more columns than the number has digits. */
  losesPointAfterZeros: boolean;
}

/** A number's text, split where its point is or would be. */
interface Parts {
  whole: string;
  rest: string;
  /** The number cannot be lined up, so it counts as too wide. */
  isPointLost?: boolean;
}

/** A number as PRINT USING shows it in a field. */
export function fieldText(decimal: Decimal, field: NumberField, rules: FieldRules): string {
  if (field.before + field.after > MOST_COLUMNS) throw new BasicError(ErrorCode.IllegalFunctionCall);
  if (!field.exponent && decimal.isTooLargeForField) return `% ${sizeText(decimal, 0)}`;
  const parts = field.exponent ? scientificParts(decimal, field, rules) : fixedParts(decimal, field);
  const positiveSign = field.plus ? '+' : field.stars && field.trailingSign && rules.starsFillTrailingSign ? '*' : '';
  return layOut(parts, decimal.sign < 0 ? '-' : positiveSign, field);
}

function fixedParts(decimal: Decimal, field: NumberField): Parts {
  const { count } = decimal;
  // Intel's BASIC reads only one byte of the power of ten, and so misplaces the point below about 1D-114.
  const wrapped = signedByte(decimal.exponent);
  const exponent = count + wrapped + field.after <= ORIGINAL_BUFFER ? wrapped : decimal.exponent;
  const places = Math.max(field.after - 1, 0);
  const dropped = Math.max(-exponent - places, 0);
  const digits = decimal.digits(dropped);
  const carry = digits.length - count;
  const wholeDigits = count + exponent + dropped;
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

function scientificParts(decimal: Decimal, field: NumberField, rules: FieldRules): Parts {
  const { count, exponent } = decimal;
  // This is -1 for a field like .###, whose first decimal place is then spent on the sign.
  const wholeDigits = field.before - (field.trailingSign ? 0 : 1);
  const shown = wholeDigits + Math.max(field.after - 1, 0);
  const dropped = Math.max(count - shown, 0);
  const digits = decimal.digits(dropped);
  const padded = digits + '0'.repeat(Math.max(shown - count, 0));
  const power = exponentText(decimal.sign === 0 ? 0 : exponent + count - wholeDigits, decimal);
  const beforePoint = dropped + wholeDigits;
  // A point due before the first digit's own column is never written.
  if (beforePoint < 0) return { whole: withoutLeadingZeros(padded, padded.length), rest: power };
  if (rules.losesPointAfterZeros && field.after <= 1 && shown > count) {
    // The last zero is taken for the point, and goes if the field has none.
    return { whole: withoutLeadingZeros(padded, shown - 1 + field.after), rest: power, isPointLost: true };
  }
  const point = beforePoint > 0 ? beforePoint + digits.length - count : 0;
  return {
    whole: withoutLeadingZeros(padded, point),
    rest: (field.after > 0 ? `.${padded.slice(point)}` : '') + power,
  };
}

/** Adds the sign, `$` and filling, or `%` if the number is too wide. */
function layOut({ whole: digits, rest, isPointLost }: Parts, sign: string, field: NumberField): string {
  const prefix = (field.trailingSign ? '' : sign) + (field.dollar ? '$' : '');
  const suffix = field.trailingSign ? rest + (sign || ' ') : rest;
  let head = prefix + digits;
  if (digits === '' || !isDigit(digits)) {
    // A zero stands before the point, and gives way only to decimals that need its column.
    const hasDecimals = isDigit(`${digits}${suffix}  `[1]);
    if (head.length < field.before || !hasDecimals) head = `${prefix}0${digits}`;
  }
  if (head.length > field.before || isPointLost) return `%${head}${suffix}`;
  return head.padStart(field.before, field.stars ? '*' : ' ') + suffix;
}
