/** LOAD, RUN "file", MERGE and SAVE. */
import { concatBytes } from '../../bytes.ts';
import { Char } from '../../characters.ts';
import type { Compiler } from '../../compiler/compiler.ts';
import type { StatementTable } from '../../compiler/dialect.ts';
import { ErrorCode, fail } from '../../errors.ts';
import { BLOCK_SIZE, findFile } from '../../files/diskette.ts';
import { PROGRAM_NUMBER } from '../../files/file-system.ts';
import type { DiskPath } from '../../files/path.ts';
import { encipher } from '../../program/cipher.ts';
import { Ending } from '../../runtime/endings.ts';
import { discardProgram, enterImage, isProgramImage } from '../../runtime/entry.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { enterText } from '../../runtime/text-file.ts';
import { textOf } from '../../statements/files.ts';
import { asProgram, runBy, savedImage, savedText, tellOwner } from '../../statements/loading.ts';
import { parsePath } from '../../systems/cpm/path.ts';
import { fillSector, isCpmText } from '../../systems/cpm/sectors.ts';
import type { Task } from '../../task.ts';

export const MICROSOFT_LOADING: StatementTable = {
  LOAD: (c) => compileLoad(c, Ending.ok),
  RUN: runBy((c) => compileLoad(c, c.rt.memory.programStart)),
  MERGE(c) {
    const file = programFile(c);
    c.text.expectEnd();
    c.endWith(c.await(merge, file));
  },
  SAVE: save,
};

export interface ProgramFile {
  name: string;
  bytes: Uint8Array;
}

/** The original opens the file before it looks at what follows the name. */
export function programFile(c: Compiler): string {
  const file = c.temporary(c.await(readProgram, programName(c)));
  c.perform(takeNumber);
  return file;
}

function programName(c: Compiler): string {
  c.run(requireNumber);
  if (c.rt.dialect.files.takesNumberEarly) c.perform(takeNumber);
  return textOf(c);
}

function requireNumber({ files }: Runtime): void {
  if (files.find(PROGRAM_NUMBER)) fail(ErrorCode.FileAlreadyOpen);
}

/** It stays taken if a handler catches an error in the command. */
function takeNumber({ files }: Runtime): Task {
  return files.open({ number: PROGRAM_NUMBER, mode: 'I', recordLength: BLOCK_SIZE });
}

function programPath(rt: Runtime, name: string): DiskPath {
  return parsePath(rt, name, 'BAS');
}

function* readProgram(rt: Runtime, name: string): Task<ProgramFile> {
  const file = yield* rt.files.readAll(programPath(rt, name));
  // What was last read stays in the buffer that SAVE uses.
  fillSector(rt.files.buffer(PROGRAM_NUMBER), file, 0);
  return { name, bytes: isCpmText(file) ? file : asProgram(rt, file, name) };
}

function compileLoad(c: Compiler, next: number): void {
  const file = programFile(c);
  const keepsFiles = !c.text.isAtEnd;
  if (keepsFiles) {
    c.text.expect(',');
    c.text.expectLetters('R');
    c.text.expectEnd();
  }
  c.endWith(c.await(load, file, `${keepsFiles}`, keepsFiles ? c.rt.memory.programStart : next));
}

function* load(rt: Runtime, file: ProgramFile, keepsFiles: boolean, next: number): Task<number> {
  yield* closeFilesFor(rt, file, keepsFiles);
  discardProgram(rt, 'LOAD');
  const unended = yield* enterFile(rt, file);
  if (next === Ending.ok) rt.unendedLine = unended;
  rt.debug.startRun();
  return next;
}

/** Storing the lines of a text closes all files, even those that were to be kept. */
export function* closeFilesFor(rt: Runtime, { bytes }: ProgramFile, keepsFiles: boolean): Task {
  yield* rt.files.close(PROGRAM_NUMBER);
  if (!keepsFiles || !isProgramImage(rt, bytes)) yield* rt.files.closeAll();
}

/** Fills the emptied program from a file in any format, and gives any unended line. `heldBytes` of memory are not free for it. */
export function* enterFile(rt: Runtime, { name, bytes }: ProgramFile, heldBytes = 0): Task<string> {
  const { memory } = rt;
  const { sectorLoadReserve } = rt.dialect.files;
  tellOwner(rt, bytes, name);
  rt.isTracing = false;
  rt.goDirect();
  if (!isProgramImage(rt, bytes)) return yield* enterLines(rt, bytes);
  const room = memory.roomAbove(memory.scalarsStart) - heldBytes;
  if (sectorLoadReserve && Math.ceil(bytes.length / BLOCK_SIZE) * BLOCK_SIZE + sectorLoadReserve > room)
    fail(ErrorCode.OutOfMemory);
  enterImage(rt, bytes, { asLoad: true });
  return '';
}

export function* enterLines(rt: Runtime, text: Uint8Array): Task<string> {
  rt.goDirect();
  const unended = yield* enterText(rt, text);
  const mark = text.indexOf(Char.controlZ);
  fillSector(rt.files.buffer(PROGRAM_NUMBER), text, Math.floor((mark < 0 ? text.length : mark) / BLOCK_SIZE));
  return unended;
}

function* merge(rt: Runtime, file: ProgramFile): Task<Ending> {
  const { revision } = rt.program;
  yield* startMerge(rt, file);
  try {
    rt.unendedLine = yield* enterLines(rt, file.bytes);
  } finally {
    // It is the storing of lines that clears.
    if (rt.program.revision !== revision) yield* rt.clear();
  }
  return Ending.ok;
}

export function startMerge(rt: Runtime, { bytes }: ProgramFile): Task {
  return isProgramImage(rt, bytes) ? fail(ErrorCode.BadFileMode) : rt.files.close(PROGRAM_NUMBER);
}

function save(c: Compiler): void {
  const { text } = c;
  const path = c.temporary(c.call(programPath, programName(c)));
  c.perform(takeNumber);
  if (text.isAtEnd) return c.perform(saveImage, path);
  const hasComma = text.accept(',');
  if (hasComma && c.rt.dialect.files.protectsPrograms && text.accept('P')) return c.perform(saveProtected, path);
  if (hasComma && text.accept('A')) return c.endWith(c.await(saveText, path));
  c.perform(abandon, path);
  fail(ErrorCode.Syntax);
}

/** A SAVE that fails leaves an empty file. The original would empty an existing one too, which here is left alone. */
function* abandon(rt: Runtime, path: DiskPath): Task {
  if (!findFile(yield* rt.files.disks.list(path.drive), path.name)) yield* write(rt, path, new Uint8Array());
  yield* takeNumber(rt);
}

function* saveImage(rt: Runtime, path: DiskPath): Task {
  if (rt.program.isProtected) yield* abandon(rt, path);
  rt.program.requireUnprotected();
  yield* write(rt, path, savedImage(rt));
}

function saveProtected(rt: Runtime, path: DiskPath): Task {
  return write(rt, path, encipher(savedImage(rt)));
}

function* saveText(rt: Runtime, path: DiskPath): Task<Ending> {
  if (rt.program.isProtected) yield* abandon(rt, path);
  yield* write(rt, path, savedText(rt));
  return Ending.ok;
}

/** After its end mark, a file's last sector holds what was in the buffer before. */
function* write({ files }: Runtime, path: DiskPath, contents: Uint8Array): Task {
  yield* files.close(PROGRAM_NUMBER);
  const marked = concatBytes([contents, Uint8Array.of(Char.controlZ)]);
  const buffer = files.buffer(PROGRAM_NUMBER);
  for (let at = 0; at < marked.length; at += BLOCK_SIZE) buffer.set(marked.subarray(at, at + BLOCK_SIZE));
  yield* files.writeAll(path, concatBytes([marked, buffer.subarray(marked.length % BLOCK_SIZE || BLOCK_SIZE)]));
}
