import type { NumberSystem } from '../../src/engine/numbers/system.ts';
import type { NumberType } from '../../src/engine/numbers/types.ts';
import type { NumberField } from '../../src/engine/numbers/using-field.ts';

/** What PRINT USING shows of a number in a field. */
export function fieldText<D>(
  numbers: NumberSystem<D>,
  value: number | D,
  type: NumberType,
  field: NumberField,
): string {
  let text = '';
  numbers.printField({ put: (byte) => (text += String.fromCharCode(byte)) }, value, type, field);
  return text;
}
