/** Functions that ask about files and drives. */
import type { Arguments, Compiler } from '../compiler/compiler.ts';
import type { FunctionTable } from '../compiler/dialect.ts';
import { argument, expression } from '../compiler/expression.ts';
import { integer, toByte } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { ItemReader } from '../files/item-reader.ts';
import type { OpenFile } from '../files/open-file.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { finished, type Task } from '../task.ts';

export const FILE_FUNCTIONS: FunctionTable = {
  EOF(c) {
    const number = toByte(c, argument(c));
    leaveDevicesCold(c, number);
    return integer(c.temporary(reading(c, endOfFile, number)));
  },
  LOC: (c) => integer(c.temporary(c.call(location, toByte(c, argument(c))))),
  LOF: (c) => integer(c.temporary(c.call(recordCount, toByte(c, argument(c))))),
};

/** Only a device makes its reader wait, so a region can read any other file. */
export function leaveDevicesCold(c: Compiler, number: string): void {
  if (c.hasEffects) c.coldOnly();
  if (c.hot) c.emit(`if(${c.apply(isDevice, 'rt', number)})${c.refusal}`);
}

/** Code for the result of a task that reads a file. It must come after `leaveDevicesCold`. */
export function reading<Parameters extends unknown[]>(
  c: Compiler,
  task: (rt: Runtime, ...args: Parameters) => Task<unknown>,
  ...args: Arguments<Parameters>
): string {
  return c.hot ? c.apply(finished, c.call(task, ...args)) : c.await(task, ...args);
}

function isDevice({ files }: Runtime, number: number): boolean {
  const file = files.find(number);
  return file !== undefined && 'device' in file.path;
}

function* endOfFile({ files, dialect }: Runtime, number: number): Task<number> {
  const file = files.find(number);
  if (!file && dialect.files.closedEof) fail(dialect.files.closedEof);
  return !file || (yield* file.isAtEnd()) ? -1 : 0;
}

function location(rt: Runtime, number: number): number {
  return (openFile(rt, number).location << 16) >> 16;
}

function recordCount(rt: Runtime, number: number): number {
  return openFile(rt, number).recordCount();
}

export function openFile({ files }: Runtime, number: number): OpenFile {
  return files.find(number) ?? fail(ErrorCode.BadFileNumber);
}

/** Compiles a file number, before which a `#` may stand. */
export function fileNumber(c: Compiler, stackBytes = 4): string {
  c.text.accept('#');
  return c.temporary(toByte(c, expression(c, stackBytes)));
}

export function inputFile({ files }: Runtime, number: number): ItemReader {
  return files.input(number);
}

export type CharacterSource = Pick<ItemReader, 'raw'>;

const NOTHING_LEFT: CharacterSource = { raw: () => fail(ErrorCode.InputPastEnd) };

/** For INPUT$. */
export function characterSource({ files, dialect }: Runtime, number: number): CharacterSource {
  return dialect.files.readsClosedFiles && !files.find(number) ? NOTHING_LEFT : files.input(number);
}
