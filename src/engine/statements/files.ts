/** The statements that open and close files, and those for random files. */
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { expression } from '../compiler/expression.ts';
import { asString, toByte, toRange } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { Mode } from '../files/channel.ts';
import { BLOCK_SIZE } from '../files/diskette.ts';
import type { DiskPath, Path } from '../files/path.ts';
import type { RandomFile } from '../files/random-file.ts';
import { fileNumber } from '../functions/files.ts';
import type { Descriptor } from '../memory/strings.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Task } from '../task.ts';
import { stringTarget } from './assignment.ts';

export const FILE_STATEMENTS: StatementTable = {
  OPEN: open,
  CLOSE: close,
  KILL: (c) => c.perform(kill, textOf(c)),
  FIELD: field,
  GET: (c) => c.run(get, ...fileAndRecord(c)),
  PUT: (c) => c.run(put, ...fileAndRecord(c)),
};

/** Compiles a string expression, and gives code for its text. */
export function textOf(c: Compiler): string {
  return c.temporary(`rt.strings.takeText(${asString(expression(c, 4))})`);
}

function open(c: Compiler): void {
  const mode = c.temporary(c.call(modeOf, textOf(c)));
  c.text.expect(',');
  const number = fileNumber(c);
  c.text.expect(',');
  c.run(requireUnused, number);
  c.perform(openFile, number, mode, textOf(c));
}

function modeOf(_: Runtime, text: string): Mode {
  const letter = /^[IOR]/i.exec(text) ?? fail(ErrorCode.BadFileMode);
  return letter[0].toUpperCase() as Mode;
}

function requireUnused({ files }: Runtime, number: number): void {
  if (number === 0) fail(ErrorCode.BadFileNumber);
  if (files.find(number)) fail(ErrorCode.FileAlreadyOpen);
}

function openFile({ files }: Runtime, number: number, mode: Mode, name: string): Task {
  return files.open(number, mode, name);
}

function close(c: Compiler): void {
  if (c.text.isAtEnd) return c.perform(closeEach);
  do c.perform(closeFile, fileNumber(c));
  while (c.text.accept(','));
}

function* closeEach({ files }: Runtime): Task {
  for (const { number } of files.views().reverse()) yield* files.close(number);
}

function closeFile({ files }: Runtime, number: number): Task {
  return files.close(number);
}

function field(c: Compiler): void {
  const number = fileNumber(c);
  c.run(requireRandom, number);
  for (let offset = '0'; c.text.accept(',');) {
    const width = toByte(c, expression(c, 6));
    c.text.expectLetters('AS');
    offset = c.temporary(c.call(placeField, number, offset, width, stringTarget(c)));
  }
}

function requireRandom({ files }: Runtime, number: number): void {
  if (!files.find(number)) fail(ErrorCode.BadFileNumber);
  files.random(number);
}

/** Gives the offset after the field. */
function placeField(
  { strings, files }: Runtime,
  number: number,
  offset: number,
  width: number,
  variable: Descriptor,
): number {
  if (offset + width > BLOCK_SIZE) fail(ErrorCode.FieldOverflow);
  strings.describe(variable, width, files.bufferAddress(number) + offset);
  return offset + width;
}

function fileAndRecord(c: Compiler): [file: string, record: string] {
  const file = c.temporary(c.call(randomFile, fileNumber(c)));
  const record = c.text.accept(',') ? toRange(c, expression(c, 6), 0, 32767) : `${file}.location+1`;
  c.text.expectEnd();
  return [file, record];
}

function randomFile({ files }: Runtime, number: number): RandomFile {
  return files.random(number);
}

function get(_: Runtime, file: RandomFile, record: number): void {
  file.get(record);
}

function put(_: Runtime, file: RandomFile, record: number): void {
  file.put(record);
}

export function onDisk(path: Path): DiskPath {
  return 'device' in path ? fail(ErrorCode.FileNotFound) : path;
}

function kill({ files }: Runtime, name: string): Task {
  return files.disks.kill(onDisk(files.rules.parsePath(name)));
}
