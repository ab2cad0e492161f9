import { type Sink, write } from '../bytes.ts';
import { Char, isDigit } from '../characters.ts';
import { BasicError, ErrorCode } from '../errors.ts';
import { exponentText, signedByte, ZERO, type Decimal } from './decimal.ts';
import { sizeText } from './free-text.ts';
import type { NumberField } from './using-field.ts';

const MOST_COLUMNS = 24;
/** The characters that Intel's BASIC has room for; more overwrite its own code. */
const ORIGINAL_BUFFER = 42;
/** More figures than any number has. */
const UNGROUPED = 1000;
const NO_SIGN = 0;
const PLUS = 0x2b;
const MINUS = 0x2d;
const STAR = 0x2a;
const DOLLAR = 0x24;
const PERCENT = 0x25;

export interface FieldRules {
  /** Whether `**#-` shows a star in the place of a positive number's sign. */
  starsFillTrailingSign: boolean;
  /** Whether a `^^^^` field without decimals overflows if it has more columns than the number has digits. */
  losesPointAfterZeros: boolean;
}

/** A number's figures are `zeros` zeros, its digits, and more zeros up to `length`. */
interface Figures {
  zeros: number;
  digits: string;
  length: number;
  /** How many stand before the point, or before where it would be. */
  point: number;
  hasPoint: boolean;
  /** Commas go between threes, but not within so many figures of the first. */
  firstGroup: number;
  power: string;
  /** The number cannot be lined up, so it counts as too wide. */
  isPointLost: boolean;
}

/** Writes a number as PRINT USING shows it in a field. */
export function writeField(sink: Sink, decimal: Decimal, field: NumberField, rules: FieldRules): void {
  requireRoom(field);
  if (!field.exponent && decimal.isTooLargeForField) return write(sink, `% ${sizeText(decimal, 0)}`);
  const figures = field.exponent ? scientificFigures(decimal, field, rules) : fixedFigures(decimal, field);
  layOut(sink, figures, signIn(field, decimal.sign, rules), field);
}

/** The same for a short whole number and a field without an exponent, when nothing needs scaling or rounding. */
export function writeWholeField(sink: Sink, value: number, field: NumberField, rules: FieldRules): void {
  requireRoom(field);
  const digits = String(Math.abs(value) | 0);
  layOut(sink, pointedFigures(digits, digits.length, 0, field), signIn(field, value, rules), field);
}

function requireRoom({ before, after }: NumberField): void {
  if (before + after > MOST_COLUMNS) throw new BasicError(ErrorCode.IllegalFunctionCall);
}

function placesIn({ after }: NumberField): number {
  return Math.max(after - 1, 0);
}

function signIn({ plus, stars, trailingSign }: NumberField, sign: number, rules: FieldRules): number {
  if (sign < 0) return MINUS;
  return plus ? PLUS : stars && trailingSign && rules.starsFillTrailingSign ? STAR : NO_SIGN;
}

function fixedFigures(decimal: Decimal, field: NumberField): Figures {
  const { count } = decimal;
  // Intel's BASIC reads only one byte of the power of ten, and so misplaces the point below about 1D-114.
  const wrapped = signedByte(decimal.exponent);
  const exponent = count + wrapped + field.after <= ORIGINAL_BUFFER ? wrapped : decimal.exponent;
  const dropped = Math.max(-exponent - placesIn(field), 0);
  return pointedFigures(decimal.digits(dropped), count, exponent + dropped, field);
}

/** The figures of digits × 10^exponent. There are `count` digits, or one more if rounding has carried. */
function pointedFigures(digits: string, count: number, exponent: number, field: NumberField): Figures {
  const carry = digits.length - count;
  const wholeDigits = count + exponent;
  const zeros = Math.max(-wholeDigits, 0);
  return {
    zeros,
    digits,
    length: zeros + digits.length + exponent + placesIn(field),
    point: wholeDigits > 0 ? wholeDigits + carry : 0,
    hasPoint: field.after > 0,
    // A carried `10` at the front counts as one digit.
    firstGroup: field.commas ? 1 + carry : UNGROUPED,
    power: '',
    isPointLost: false,
  };
}

function scientificFigures(decimal: Decimal, field: NumberField, rules: FieldRules): Figures {
  const { count, exponent } = decimal;
  // This is -1 for a field like .###, whose first decimal place is then spent on the sign.
  const wholeDigits = field.before - (field.trailingSign ? 0 : 1);
  const shown = wholeDigits + placesIn(field);
  const dropped = Math.max(count - shown, 0);
  const digits = decimal.digits(dropped);
  const beforePoint = dropped + wholeDigits;
  const figures: Figures = {
    zeros: 0,
    digits,
    length: digits.length + Math.max(shown - count, 0),
    point: beforePoint > 0 ? beforePoint + digits.length - count : 0,
    hasPoint: field.after > 0,
    firstGroup: UNGROUPED,
    power: exponentText(decimal.sign === 0 ? 0 : exponent + count - wholeDigits, decimal),
    isPointLost: false,
  };
  // A point due before the first digit's own column is never written.
  if (beforePoint < 0) return { ...figures, point: figures.length, hasPoint: false };
  if (!rules.losesPointAfterZeros || field.after > 1 || shown <= count) return figures;
  // The last zero is taken for the point, and goes if the field has none.
  return { ...figures, point: shown - 1 + field.after, hasPoint: false, isPointLost: true };
}

function figureAt({ zeros, digits }: Figures, index: number): number {
  return index >= zeros && index - zeros < digits.length ? digits.charCodeAt(index - zeros) : ZERO;
}

/** Adds the sign, `$` and filling, or `%` if the number is too wide. */
function layOut(sink: Sink, figures: Figures, sign: number, field: NumberField): void {
  const { point, length, hasPoint, firstGroup } = figures;
  let start = 0;
  while (start < point && figureAt(figures, start) === ZERO) start++;
  const commas = (Math.max(point - start - firstGroup, 0) / 3) | 0;
  const hasLeadingSign = sign !== NO_SIGN && !field.trailingSign;
  let room = field.before - (hasLeadingSign ? 1 : 0) - (field.dollar ? 1 : 0) - (point - start) - commas;
  let commaAt = point - 3 * commas;
  const first = figureAt(figures, start);
  // A zero stands before the point, and gives way only to decimals that need its column.
  const hasDigitSecond = start < point ? commaAt > start + 1 : hasPoint && point < length && isDigit(first);
  const hasZero = (start === point || !isDigit(first)) && (room > 0 || !hasDigitSecond);
  if (hasZero) room--;

  if (room < 0 || figures.isPointLost) sink.put(PERCENT);
  else for (; room > 0; room--) sink.put(field.stars ? STAR : Char.space);
  if (hasLeadingSign) sink.put(sign);
  if (field.dollar) sink.put(DOLLAR);
  if (hasZero) sink.put(ZERO);
  for (let i = start; i < point; i++) {
    if (i === commaAt) {
      sink.put(Char.comma);
      commaAt += 3;
    }
    sink.put(figureAt(figures, i));
  }
  if (hasPoint) {
    sink.put(Char.point);
    for (let i = point; i < length; i++) sink.put(figureAt(figures, i));
  }
  write(sink, figures.power);
  if (field.trailingSign) sink.put(sign === NO_SIGN ? Char.space : sign);
}
