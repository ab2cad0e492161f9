import { digitCount, exponentText, printableSize, roundedDigits, toDecimal, ZERO } from './digits.ts';
import { DOUBLE, type NumberType } from '../types.ts';

/** A number as STR$ gives it: a blank or a minus, then the digits. */
export function formatNumber(value: number, type: NumberType): string {
  const size = printableSize(value, type);
  if (size === 0) return ' 0';
  const sign = value < 0 ? '-' : ' ';
  // Scaling these is exact and leaves a zero as the last digit, so rounding cannot disturb them.
  if (type !== DOUBLE && size < 1e6 && Number.isInteger(size)) return sign + String(size | 0);
  return sign + formatSize(size, type);
}

function formatSize(size: number, type: NumberType): string {
  const { scaled, exponent } = toDecimal(size, type);
  const digits = roundedDigits(scaled, type);
  const count = digitCount(type);
  const carry = digits.length - count;
  const wholeDigits = count + exponent;
  if (wholeDigits > 0 && exponent <= 0) return withPoint(digits, wholeDigits + carry);
  const mantissa = withPoint(digits, 1 + carry);
  if (wholeDigits <= 0 && fitsAsFraction(mantissa, 1 - wholeDigits, type)) {
    return withPoint('0'.repeat(-wholeDigits) + digits, 0);
  }
  return mantissa + exponentText(wholeDigits - 1, type);
}

/** Whether mantissa·10^-places is written without an exponent. */
function fitsAsFraction(mantissa: string, places: number, type: NumberType): boolean {
  if (places <= 2) return true;
  const digits = mantissa === ':' ? 0 : mantissa.length - (mantissa.includes('.') ? 1 : 0);
  return places < 15 && digits + places < (type === DOUBLE ? 18 : 9);
}

/** Puts a point after `wholeDigits` digits, leaving out trailing zeros and a bare point. */
function withPoint(digits: string, wholeDigits: number): string {
  let end = digits.length;
  while (end > wholeDigits && digits.charCodeAt(end - 1) === ZERO) end--;
  const whole = digits.slice(0, wholeDigits);
  return end > wholeDigits ? `${whole}.${digits.slice(wholeDigits, end)}` : whole;
}
