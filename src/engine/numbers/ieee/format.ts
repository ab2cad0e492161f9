import type { Sink } from '../../bytes.ts';
import { type FieldRules, writeField, writeWholeField } from '../field-text.ts';
import { freeText, isShortWhole, wholeText } from '../free-text.ts';
import { DOUBLE, type NumberType } from '../types.ts';
import type { NumberField } from '../using-field.ts';
import { IeeeDecimal } from './digits.ts';

/** How far after the point a number's first digit may stand without an exponent. */
const MOST_PLACES = 14;
const FIELD_RULES: FieldRules = { starsFillTrailingSign: false, losesPointAfterZeros: false };

/** A number as STR$ gives it: a blank or a minus, then the digits. */
export function formatNumber(value: number, type: NumberType): string {
  return type !== DOUBLE && isShortWhole(value)
    ? wholeText(value)
    : freeText(new IeeeDecimal(value, type), MOST_PLACES);
}

/** A number as PRINT USING shows it in a field. */
export function printField(sink: Sink, value: number, type: NumberType, field: NumberField): void {
  if (type !== DOUBLE && !field.exponent && isShortWhole(value)) writeWholeField(sink, value, field, FIELD_RULES);
  else writeField(sink, new IeeeDecimal(value, type), field, FIELD_RULES);
}
