import { exponentText, ZERO, type Decimal } from './decimal.ts';

/** Scaling an integer or a single like this is exact, so rounding cannot disturb its digits. */
export function isShortWhole(value: number): boolean {
  return Number.isInteger(value) && Math.abs(value) < 1e6;
}

export function wholeText(value: number): string {
  return (value < 0 ? '' : ' ') + String(value | 0);
}

/**
 * A number as STR$ gives it. One below 1 has no exponent if its first digit is in the first two places, or in the
 * first `mostPlaces` and there is room for the rest.
 */
export function freeText(decimal: Decimal, mostPlaces: number): string {
  if (decimal.sign === 0) return ' 0';
  return (decimal.sign < 0 ? '-' : ' ') + sizeText(decimal, mostPlaces);
}

export function sizeText(decimal: Decimal, mostPlaces: number): string {
  const { count, exponent } = decimal;
  const digits = decimal.digits(0);
  const carry = digits.length - count;
  const wholeDigits = count + exponent;
  if (wholeDigits > 0 && exponent <= 0) return withPoint(digits, wholeDigits + carry);
  const mantissa = withPoint(digits, 1 + carry);
  const places = 1 - wholeDigits;
  if (places > 0 && (places <= 2 || (places <= mostPlaces && hasRoom(mantissa, places, decimal)))) {
    return withPoint('0'.repeat(-wholeDigits) + digits, 0);
  }
  return mantissa + exponentText(wholeDigits - 1, decimal);
}

function hasRoom(mantissa: string, places: number, { letter }: Decimal): boolean {
  const digits = mantissa === ':' ? 0 : mantissa.length - (mantissa.includes('.') ? 1 : 0);
  return digits + places < (letter === 'D' ? 18 : 9);
}

/** Puts a point after `wholeDigits` digits, leaving out trailing zeros and a bare point. */
function withPoint(digits: string, wholeDigits: number): string {
  let end = digits.length;
  while (end > wholeDigits && digits.charCodeAt(end - 1) === ZERO) end--;
  const whole = digits.slice(0, wholeDigits);
  return end > wholeDigits ? `${whole}.${digits.slice(wholeDigits, end)}` : whole;
}
