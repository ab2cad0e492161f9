import type { Sink } from '../../bytes.ts';
import { type FieldRules, writeField, writeWholeField } from '../field-text.ts';
import { freeText, isShortWhole, wholeText } from '../free-text.ts';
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
  if (type !== DOUBLE && isShortWhole(value as number)) return wholeText(value as number);
  return freeText(toDecimal(rules, value, type), rules.mostPlaces);
}

/** A number as PRINT USING shows it in a field. */
export function printField(
  rules: PrintingRules,
  sink: Sink,
  value: number | Wide,
  type: NumberType,
  field: NumberField,
): void {
  const isPlain = type !== DOUBLE && !field.exponent && isShortWhole(value as number);
  if (isPlain) writeWholeField(sink, value as number, field, rules);
  else writeField(sink, toDecimal(rules, value, type), field, rules);
}
