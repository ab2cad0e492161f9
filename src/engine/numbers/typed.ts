/** Numbers whose type is known only as the program runs. */
import type { Double, NumberSystem, TypedNumber } from './system.ts';
import { DOUBLE, INTEGER, type NumberType, SINGLE, type Warn } from './types.ts';

export function loadNumber(numbers: NumberSystem, view: DataView, at: number, type: NumberType): number | Double {
  if (type === INTEGER) return view.getInt16(at, true);
  return type === SINGLE ? numbers.readSingle(view, at) : numbers.readDouble(view, at);
}

export function storeNumber(numbers: NumberSystem, view: DataView, at: number, { type, value }: TypedNumber): void {
  if (type === INTEGER) view.setInt16(at, value as number, true);
  else if (type === SINGLE) numbers.writeSingle(view, at, value as number);
  else numbers.writeDouble(view, at, value);
}

/** A number as a variable of the `wanted` type will hold it. */
export function convertNumber(
  numbers: NumberSystem,
  { type, value }: TypedNumber,
  wanted: NumberType,
  warn: Warn,
): number | Double {
  if (type === DOUBLE) {
    if (wanted === DOUBLE) return value;
    return wanted === SINGLE ? numbers.doubleToSingle(value, warn) : numbers.doubleToInteger(value, warn);
  }
  if (wanted === SINGLE) return value;
  return wanted === DOUBLE ? numbers.singleToDouble(value as number) : numbers.singleToInteger(value as number);
}
