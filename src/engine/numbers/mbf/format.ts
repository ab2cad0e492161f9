import { fieldText, type FieldRules } from '../field-text.ts';
import { freeText } from '../free-text.ts';
import { DOUBLE, type NumberType } from '../types.ts';
import type { NumberField } from '../using-field.ts';
import { toDecimal, type DigitRules } from './digits.ts';
import type { Wide } from './wide.ts';

export interface PrintingRules extends DigitRules, FieldRules {
  /** How far after the point a number's first digit may stand without an exponent. */
  mostPlaces: number;
}

/** A number as STR$ gives it: a blank or a minus, then the digits. */
export function formatNumber(rules: PrintingRules, value: number | Wide, type: NumberType): string {
  // Scaling these is exact, so rounding cannot disturb them.
  if (type !== DOUBLE && typeof value === 'number' && Number.isInteger(value) && Math.abs(value) < 1e6) {
    return (value < 0 ? '' : ' ') + String(value | 0);
  }
  const decimal = toDecimal(rules, value, type);
  if (decimal.sign === 0) return ' 0';
  return (decimal.sign < 0 ? '-' : ' ') + freeText(decimal, rules.mostPlaces);
}

/** A number as PRINT USING shows it in a field. */
export function formatField(rules: PrintingRules, value: number | Wide, type: NumberType, field: NumberField): string {
  return fieldText(toDecimal(rules, value, type), field, rules);
}
