/** Functions that ask about the machine: its memory, ports, console and last error. */
import type { Compiler } from '../compiler/compiler.ts';
import type { FunctionTable } from '../compiler/dialect.ts';
import { argument, expression } from '../compiler/expression.ts';
import { sizeOf } from '../compiler/held-frames.ts';
import { existing } from '../compiler/places.ts';
import { integer, single, toByte, toRange, toUnsigned, type Value } from '../compiler/value.ts';
import { Break, Control } from '../console/keyboard.ts';
import { type Descriptor, LONGEST_STRING } from '../memory/strings.ts';
import { STRING } from '../numbers/types.ts';
import { endOfStatement, firstToken } from '../program/scan.ts';
import { inputPort } from '../runtime/ports.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { lengthOf } from '../runtime/string-operations.ts';
import type { Task } from '../task.ts';
import { type CharacterSource, characterSource, fileNumber } from './files.ts';
import { byteResult, stringResult } from './strings.ts';

export const MACHINE_FUNCTIONS: FunctionTable = {
  PEEK(c) {
    c.hot?.variables.expose();
    return byteResult(c, `bytes[${toUnsigned(c, argument(c))}]`);
  },
  INP: (c) => byteResult(c, c.call(inputPort, toByte(c, argument(c)))),
  VARPTR(c) {
    c.text.expect('(');
    const address = c.text.sees('#') ? c.temporary(c.call(bufferAddress, fileNumber(c, 8))) : existing(c).address;
    c.text.expect(')');
    return integer(c.temporary(`${address}<<16>>16`));
  },
  FRE(c) {
    const { type, code } = argument(c);
    const free =
      type === STRING
        ? c.call(freeStringSpace, code)
        : `rt.freeMemory-${c.rt.memory.hasOwnStack ? 0 : c.stackDepth + sizeOf(c.frames)}`;
    return single(c.temporary(free), [0, 65535]);
  },
  POS(c) {
    argument(c);
    return byteResult(c, `rt.screen.column+${c.rt.dialect.console.firstColumn}&255`);
  },
  ERR: (c) => byteResult(c, 'rt.trap.code'),
  ERL: (c) => single(c.temporary('rt.trap.line'), [0, 65535]),
  INPUT: inputCharacters,
};

function bufferAddress({ files }: Runtime, number: number): number {
  return files.find(number)?.records?.address ?? files.bufferAddress(number);
}

function freeStringSpace(rt: Runtime, string: Descriptor): number {
  lengthOf(rt, string);
  rt.collectStrings();
  return rt.strings.free;
}

function inputCharacters(c: Compiler): Value {
  const { text } = c;
  text.expect('$');
  text.expect('(');
  const count = toByte(c, expression(c, 8));
  const file = text.accept(',') ? c.temporary(c.call(characterSource, fileNumber(c, 10))) : undefined;
  text.expect(')');
  toRange(c, integer(count), 1, LONGEST_STRING);
  c.inputsRead++;
  return stringResult(c, file ? c.await(fileCharacters, count, file) : c.await(keys, count));
}

/** The original takes the string's room before it reads anything. */
function* fileCharacters(rt: Runtime, count: number, file: CharacterSource): Task<Descriptor> {
  const address = rt.strings.allocate(count);
  yield* file.raw(rt.memory.bytes.subarray(address, address + count));
  return rt.strings.temporary(count, address);
}

function keysBroken({ dialect, memory, strings, at }: Runtime): Break {
  const { isSilent, isPassedOver } = dialect.console.brokenKeys;
  strings.dropTemporaries();
  return new Break(isPassedOver ? endOfStatement(memory.bytes, firstToken(memory.bytes, at)) : at, isSilent);
}

/** A key for a program that takes it raw. CONTROL-O acts too, and counts as a NUL. */
export function rawKey({ keyboard }: Runtime, pressed: number): number {
  const key = pressed & 0x7f;
  if (key !== Control.O) return key;
  keyboard.toggleSilence();
  return 0;
}

function* keys(rt: Runtime, count: number): Task<Descriptor> {
  const address = rt.strings.allocate(count);
  for (let taken = 0; taken < count;) {
    const key = rawKey(rt, yield* rt.keyboard.key());
    if (key === Control.C) throw keysBroken(rt);
    rt.memory.bytes[address + taken++] = key;
  }
  return rt.strings.temporary(count, address);
}
