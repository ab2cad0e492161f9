/** The statements that open and close files, and those for random files. */
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { expression } from '../compiler/expression.ts';
import { asString, toByte, toRange } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { Mode } from '../files/channel.ts';
import { BLOCK_SIZE } from '../files/diskette.ts';
import type { Records } from '../files/open-file.ts';
import type { DiskPath, Path } from '../files/path.ts';
import { fileNumber, openFile } from '../functions/files.ts';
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
  if (c.rt.dialect.files.takesNumberEarly) c.perform(openNumber, number, mode, 'undefined', BLOCK_SIZE);
  const name = textOf(c);
  if (!c.rt.dialect.files.hasRecordLengths || c.text.isAtEnd)
    return c.perform(openNumber, number, mode, name, BLOCK_SIZE);
  // Only a random file's length is looked for, and any one character will do before it.
  c.emit(`if(${mode}!=="R"){${c.await(openNumber, number, mode, name, 0)};${c.raise(ErrorCode.Syntax)};}`);
  c.text.advance();
  c.perform(openNumber, number, mode, name, toRange(c, expression(c, 6), 0, BLOCK_SIZE));
}

function modeOf({ dialect }: Runtime, text: string): Mode {
  const letter = (dialect.files.takesSmallLetters ? /^[IOR]/i : /^[IOR]/).exec(text) ?? fail(ErrorCode.BadFileMode);
  return letter[0].toUpperCase() as Mode;
}

function requireUnused({ files }: Runtime, number: number): void {
  if (number === 0) fail(ErrorCode.BadFileNumber);
  if (files.find(number)) fail(ErrorCode.FileAlreadyOpen);
}

function openNumber(
  { files }: Runtime,
  number: number,
  mode: Mode,
  name: string | undefined,
  recordLength: number,
): Task {
  return files.open({ number, mode, name, recordLength });
}

function close(c: Compiler): void {
  if (c.text.isAtEnd) return c.perform(closeEach);
  do {
    if (!c.rt.dialect.files.closeTakesSign && c.text.sees('#')) fail(ErrorCode.Syntax);
    c.perform(closeFile, fileNumber(c));
  } while (c.text.accept(','));
}

export function* closeEach({ files }: Runtime): Task {
  for (const { number } of files.views().reverse()) yield* files.close(number);
}

function closeFile({ files }: Runtime, number: number): Task {
  return files.close(number);
}

function field(c: Compiler): void {
  const file = c.temporary(c.call(fieldedFile, fileNumber(c)));
  for (let offset = '0'; c.text.accept(',');) {
    const width = toByte(c, expression(c, 6));
    c.text.expectLetters('AS');
    offset = c.temporary(c.call(placeField, file, offset, width, stringTarget(c)));
  }
}

function fieldedFile(rt: Runtime, number: number): Records {
  return openFile(rt, number).records ?? fail(ErrorCode.BadFileMode);
}

/** Gives the offset after the field. */
function placeField({ strings }: Runtime, file: Records, offset: number, width: number, variable: Descriptor): number {
  if (offset + width > file.length) fail(ErrorCode.FieldOverflow);
  strings.describe(variable, width, file.address + offset);
  return offset + width;
}

function fileAndRecord(c: Compiler): [file: string, record: string] {
  const file = c.temporary(c.call(randomFile, fileNumber(c)));
  const record = c.text.accept(',') ? toRange(c, expression(c, 6), 0, 32767) : `${file}.location+1`;
  c.text.expectEnd();
  return [file, record];
}

function randomFile({ files }: Runtime, number: number): Records {
  return files.random(number);
}

function get(_: Runtime, file: Records, record: number): void {
  file.get(record);
}

function put(_: Runtime, file: Records, record: number): void {
  file.put(record);
}

export function onDisk(path: Path): DiskPath {
  return 'device' in path ? fail(ErrorCode.FileNotFound) : path;
}

function kill({ files }: Runtime, name: string): Task {
  return files.disks.kill(onDisk(files.rules.parsePath(name)));
}
