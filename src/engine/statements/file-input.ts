/** INPUT# and LINE INPUT#, from after the `#`. */
import type { Compiler } from '../compiler/compiler.ts';
import { expression } from '../compiler/expression.ts';
import { target } from '../compiler/places.ts';
import { toByte } from '../compiler/value.ts';
import { setLineBuffer } from '../console/line-buffer.ts';
import type { ItemReader } from '../files/item-reader.ts';
import { inputFile } from '../functions/files.ts';
import type { Descriptor } from '../memory/strings.ts';
import type { Double } from '../numbers/system.ts';
import { convertNumber } from '../numbers/typed.ts';
import { type NumberType, SINGLE, STRING } from '../numbers/types.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Task } from '../task.ts';
import { stringTarget } from './assignment.ts';
import { scanNumber, storeResult } from './items.ts';

export function inputFromFile(c: Compiler): void {
  const file = fileAndComma(c);
  do {
    const place = target(c);
    if (place.type === STRING) c.perform(readString, file, '"string"', place.address);
    else storeResult(c, place, c.await(readNumber, file, place.type));
  } while (c.text.accept(','));
}

export function lineFromFile(c: Compiler): void {
  const file = fileAndComma(c);
  c.perform(readString, file, '"line"', stringTarget(c));
}

function fileAndComma(c: Compiler): string {
  const file = c.temporary(c.call(inputFile, toByte(c, expression(c, 4))));
  c.text.expect(',');
  return file;
}

export function assignLineBuffer({ strings, memory }: Runtime, variable: Descriptor, text: string): void {
  setLineBuffer(memory, text);
  strings.assign(variable, strings.temporary(text.length, memory.map.lineBuffer));
}

function* readString(rt: Runtime, file: ItemReader, kind: 'string' | 'line', variable: Descriptor): Task {
  assignLineBuffer(rt, variable, yield* file.item(kind, rt.dialect.files.trimsItems));
}

function* readNumber(rt: Runtime, file: ItemReader, type: NumberType): Task<number | Double> {
  setLineBuffer(rt.memory, yield* file.item('number'));
  rt.itemAt = rt.memory.map.lineBuffer - 1;
  return convertNumber(
    rt.numbers,
    scanNumber(rt, rt.dialect.files.readsDoubles ? type : SINGLE, rt.warn),
    type,
    rt.warn,
  );
}
