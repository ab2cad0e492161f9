/** INPUT# and LINE INPUT#, from after the `#`. */
import type { Compiler } from '../compiler/compiler.ts';
import { expression } from '../compiler/expression.ts';
import { target } from '../compiler/places.ts';
import { toByte } from '../compiler/value.ts';
import { fillLineBuffer } from '../console/line-buffer.ts';
import type { ItemReader } from '../files/item-reader.ts';
import { inputFile, leaveDevicesCold, reading } from '../functions/files.ts';
import type { Descriptor } from '../memory/strings.ts';
import type { Double } from '../numbers/system.ts';
import { convertNumber } from '../numbers/typed.ts';
import { DOUBLE, type NumberType, SINGLE, STRING } from '../numbers/types.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Task } from '../task.ts';
import { stringTarget } from './assignment.ts';
import { numberItem, scanNumber, storeResult } from './items.ts';

export function inputFromFile(c: Compiler): void {
  const file = fileAndComma(c);
  do {
    const place = target(c);
    if (place.type === STRING) c.emit(`${reading(c, readString, file, '"string"', place.address)};`);
    else storeResult(c, place, reading(c, readNumber, file, place.type));
  } while (c.text.accept(','));
}

export function lineFromFile(c: Compiler): void {
  const file = fileAndComma(c);
  c.emit(`${reading(c, readString, file, '"line"', stringTarget(c))};`);
}

function fileAndComma(c: Compiler): string {
  const number = toByte(c, expression(c, 4));
  leaveDevicesCold(c, number);
  const file = c.temporary(c.call(inputFile, number));
  c.text.expect(',');
  return file;
}

/** Gives a variable the first `length` characters of a text, by way of the line buffer as in the original. */
export function assignLineBuffer(
  { strings, memory }: Runtime,
  variable: Descriptor,
  text: Uint8Array,
  length: number,
): void {
  fillLineBuffer(memory, text, length);
  strings.assign(variable, strings.temporary(length, memory.map.lineBuffer));
}

function* readString(rt: Runtime, file: ItemReader, kind: 'string' | 'line', variable: Descriptor): Task {
  assignLineBuffer(rt, variable, file.text, yield* file.item(kind, rt.dialect.files.trimsItems));
}

function* readNumber(rt: Runtime, file: ItemReader, type: NumberType): Task<number | Double> {
  fillLineBuffer(rt.memory, file.text, yield* file.item('number'));
  rt.itemAt = rt.memory.map.lineBuffer - 1;
  if (type !== DOUBLE || rt.dialect.files.readsDoubles) return numberItem(rt, type);
  return convertNumber(rt.numbers, scanNumber(rt, SINGLE, rt.warn), type, rt.warn);
}
