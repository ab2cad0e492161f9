/** The variables that CHAIN carries from one program to the next, as their bytes. */
import { concatBytes } from '../../bytes.ts';
import { BasicError, ErrorCode, fail } from '../../errors.ts';
import { type Name, typeOf } from '../../memory/names.ts';
import { DESCRIPTOR_SIZE } from '../../memory/strings.ts';
import { Cursor } from '../../program/cursor.ts';
import { endOfStatement, firstToken } from '../../program/scan.ts';
import type { Runtime } from '../../runtime/runtime.ts';

export interface Choice {
  scalars: Set<Name>;
  arrays: Set<Name>;
}

export interface PackedVariables {
  scalars: Uint8Array;
  arrays: Uint8Array;
  /** What lies at the top of string space. */
  strings: Uint8Array;
}

/** Those that the program's COMMON statements name, whether they have been run or not. */
export function commonVariables(rt: Runtime): Choice {
  const { bytes, programStart } = rt.memory;
  const choice: Choice = { scalars: new Set(), arrays: new Set() };
  for (let at = programStart, first; (first = firstToken(bytes, at)) >= 0; at = endOfStatement(bytes, first)) {
    const text = new Cursor(rt, first);
    if (!text.accept('COMMON') || text.isAtEnd) continue;
    try {
      do choose(rt, text, choice);
      while (text.accept(','));
      text.expectEnd();
    } catch (error) {
      if (error instanceof BasicError) rt.trap.failAt(at, error.code);
      throw error;
    }
  }
  return choice;
}

function choose({ scalars, arrays }: Runtime, text: Cursor, choice: Choice): void {
  const name = text.name();
  if (text.accept('(')) {
    if (!arrays.shapes.has(name)) fail(ErrorCode.IllegalFunctionCall);
    text.expect(')');
    choice.arrays.add(name);
  } else {
    if (!scalars.addresses[name] || choice.scalars.has(name)) fail(ErrorCode.IllegalFunctionCall);
    choice.scalars.add(name);
  }
}

/** Without a choice, all are taken. The others are dropped from memory. */
export function packVariables(rt: Runtime, choice?: Choice): PackedVariables {
  const { memory, strings, scalars, arrays } = rt;
  if (choice) placeVariables(rt, chosenScalars(rt, choice.scalars), chosenArrays(rt, choice.arrays));
  const elements = arrays.strings.flatMap((shape) =>
    Array.from({ length: shape.count }, (_, index) => arrays.firstElement(shape) + index * DESCRIPTOR_SIZE),
  );
  for (const string of [...scalars.strings, ...elements]) strings.detachFromProgram(string);
  rt.collectStrings();
  return {
    scalars: memory.bytes.slice(memory.scalarsStart, memory.arraysStart),
    arrays: memory.bytes.slice(memory.arraysStart, memory.arraysEnd),
    strings: memory.bytes.slice(strings.frontier + 1, memory.stringTop + 1),
  };
}

export function sizeOf({ scalars, arrays, strings }: PackedVariables): number {
  return scalars.length + arrays.length + strings.length;
}

export function unpackVariables(rt: Runtime, variables: PackedVariables): void {
  const { scalars, arrays, strings } = variables;
  const { memory } = rt;
  if (memory.roomAbove(memory.scalarsStart) < sizeOf(variables)) fail(ErrorCode.OutOfMemory);
  rt.strings.frontier = memory.stringTop - strings.length;
  memory.bytes.set(strings, rt.strings.frontier + 1);
  placeVariables(rt, scalars, arrays);
}

function chosenScalars({ scalars, names, memory }: Runtime, chosen: Set<Name>): Uint8Array {
  const entry = (name: Name): Uint8Array =>
    memory.bytes.subarray(scalars.addresses[name] - names.header(name).length, scalars.addresses[name] + typeOf(name));
  return concatBytes(scalars.names.filter((name) => chosen.has(name)).map(entry));
}

function chosenArrays({ arrays, memory }: Runtime, chosen: Set<Name>): Uint8Array {
  const bytes = memory.bytes.subarray(memory.arraysStart);
  return concatBytes(
    [...arrays.shapes.values()]
      .filter(({ name }) => chosen.has(name))
      .map(({ name, offset, elementsOffset, count }) => bytes.subarray(offset, elementsOffset + count * typeOf(name))),
  );
}

function placeVariables(rt: Runtime, scalars: Uint8Array, arrays: Uint8Array): void {
  const { memory } = rt;
  memory.arraysStart = memory.scalarsStart + scalars.length;
  memory.arraysEnd = memory.arraysStart + arrays.length;
  memory.bytes.set(scalars, memory.scalarsStart);
  memory.bytes.set(arrays, memory.arraysStart);
  rt.scalars.reindex();
  rt.arrays.reindex();
  rt.code.functionsChanged();
}
