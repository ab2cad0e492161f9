/** The items of a DATA statement or a reply to INPUT, read from memory. `rt.itemAt` is the separator before the next. */
import { Char, isDigit } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import { type Place, store } from '../compiler/load-store.ts';
import { string } from '../compiler/value.ts';
import type { Descriptor } from '../memory/strings.ts';
import type { Double, TypedNumber } from '../numbers/system.ts';
import { convertNumber } from '../numbers/typed.ts';
import { DOUBLE, type NumberType, STRING, type ValueType, type Warn } from '../numbers/types.ts';
import { afterToken, endOfLiteral, skipBlanks } from '../program/scan.ts';
import type { Runtime } from '../runtime/runtime.ts';

/** So many digits always make an integer. */
const QUICK_DIGITS = 4;

/** Stores code's result, which is already of the place's type. */
export function storeResult(c: Compiler, place: Place, code: string): void {
  const result = c.temporary(code);
  store(c, place, place.type === STRING ? string(result) : { type: place.type, code: result });
}

/** Compiles the reading of the next item into a place. `colonEnds` says whether a colon ends a string, as it does in DATA. */
export function readItem(c: Compiler, place: Place, colonEnds: boolean): void {
  storeResult(c, place, place.type === STRING ? c.call(stringItem, `${colonEnds}`) : c.call(numberItem, place.type));
}

/** Whether the item just read is followed by a separator, as it should be. */
export function isItemEnd({ memory, itemAt }: Runtime): boolean {
  const byte = memory.bytes[itemAt];
  return byte === 0 || byte === Char.comma || byte === Char.colon;
}

export function numberItem(rt: Runtime, type: NumberType): number | Double {
  const { bytes } = rt.memory;
  const start = skipBlanks(bytes, rt.itemAt + 1);
  let end = start;
  let whole = 0;
  while (isDigit(bytes[end]) && end < start + QUICK_DIGITS) whole = whole * 10 + bytes[end++] - 0x30;
  // Most items are short whole numbers, which need none of the full reader.
  if (type === DOUBLE || (bytes[end] !== Char.comma && bytes[end] !== 0))
    return convertNumber(rt.numbers, scanNumber(rt, type, rt.warn), type, rt.warn);
  rt.itemAt = end;
  return whole;
}

export function scanNumber(rt: Runtime, type: ValueType, warn: Warn): TypedNumber {
  const { bytes } = rt.memory;
  const number = rt.numbers.readNumber(
    bytes,
    skipBlanks(bytes, rt.itemAt + 1),
    bytes.length,
    type === DOUBLE ? 'double' : 'single',
    warn,
  );
  rt.itemAt = skipBlanks(bytes, number.end);
  return number;
}

function stringItem(rt: Runtime, colonEnds: boolean): Descriptor {
  const { start, end } = scanString(rt, colonEnds);
  return rt.strings.temporary((end - start) & 0xff, start);
}

export function scanString(rt: Runtime, colonEnds: boolean): { start: number; end: number } {
  const { bytes } = rt.memory;
  const start = skipBlanks(bytes, rt.itemAt + 1);
  if (bytes[start] === Char.quote) {
    rt.itemAt = skipBlanks(bytes, afterToken(bytes, start));
    return { start: start + 1, end: endOfLiteral(bytes, start) };
  }
  let end = start;
  while (bytes[end] && bytes[end] !== Char.comma && !(colonEnds && bytes[end] === Char.colon)) end++;
  rt.itemAt = end;
  if (rt.dialect.console.keepsTrailingBlanks) return { start, end };
  while (end > start && bytes[end - 1] === Char.space) end--;
  return { start, end };
}
