/** The commands that start, replace and save whole programs. */
import { isUtf16Text, toBytes, toText } from '../bytes.ts';
import { Char } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementCompiler, StatementTable } from '../compiler/dialect.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { Path } from '../files/path.ts';
import { ADDRESS_SPACE } from '../memory/layout.ts';
import { isEmptyImage, isImage } from '../program/image.ts';
import { listLine, withContinuations } from '../program/list.ts';
import { ownerMessage, ownerOf } from '../program/other-dialects.ts';
import { isLineReference } from '../program/tokens.ts';
import { Ending } from '../runtime/endings.ts';
import { discardProgram, enterImage, enterText, isProgramImage } from '../runtime/entry.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Task } from '../task.ts';
import { textOf } from './files.ts';
import { goto } from './jumps.ts';

export const LOADING_COMMANDS: StatementTable = {
  NEW(c) {
    c.text.expectEnd();
    c.endWith(c.await(newProgram));
  },
  RUN: runBy((c) => c.endWith(c.await(load, lastFileName(c), c.rt.memory.programStart))),
  LOAD: (c) => c.endWith(c.await(load, lastFileName(c), Ending.ok)),
  MERGE: (c) => c.endWith(c.await(merge, lastFileName(c))),
  SAVE: save,
};

function lastFileName(c: Compiler): string {
  const name = textOf(c);
  if (!c.text.isAtEnd) c.perform(requireFile, name);
  c.text.expectEnd();
  return name;
}

/** The original opens the file before it looks at what follows the name. */
function requireFile({ files }: Runtime, name: string): Task<unknown> {
  return files.readAll(files.rules.parsePath(name), () => true);
}

/** At the keyboard, a line without a number ends the reading, as it is going to end the loading. */
function* readProgram(rt: Runtime, name: string): Task<Uint8Array> {
  const { files } = rt;
  const path = files.rules.parsePath(name);
  const isTyped = 'device' in path && path.device === 'CI';
  const file = yield* files.readAll(path, (line) => isTyped && /^\s*[^\s\d]/.test(toText(line)));
  return 'device' in path ? file : asProgram(rt, file, name);
}

/** A disk file as it is to be loaded: text as today's editors save it is brought to the original's form. */
export function asProgram(rt: Runtime, file: Uint8Array, name: string): Uint8Array {
  const isListing = (!isProgramImage(rt, file) || isUtf16Text(file)) && !ownerOf(file);
  return (isListing && rt.files.plainText?.listing(file, name)) || file;
}

/** Another BASIC's file loads all the same, as on the original: it may be this one's own, saved from another address. */
export function tellOwner(rt: Runtime, file: Uint8Array, name: string): void {
  const owner = ownerOf(file);
  if (owner && owner.machine !== rt.dialect.files.savesAs && !isEmptyImage(file))
    rt.notify(`${name}: ${ownerMessage(owner)}`);
}

function* replaceProgram(rt: Runtime, cause: 'NEW' | 'LOAD'): Task {
  yield* rt.clear();
  discardProgram(rt, cause);
  rt.isTracing = false;
  rt.goDirect();
}

function* newProgram(rt: Runtime): Task<Ending> {
  yield* replaceProgram(rt, 'NEW');
  return Ending.ok;
}

/** RUN, given the compiler for its form with a file. */
export function runBy(runFile: StatementCompiler): StatementCompiler {
  return (c) => {
    const isNumbered = isLineReference(c.text.peek());
    if (!isNumbered && !c.text.isAtEnd) return runFile(c);
    c.perform(prepareToRun);
    if (isNumbered) goto(c);
    else c.endWith(c.rt.memory.programStart);
  };
}

export function prepareToRun(rt: Runtime): Task {
  rt.debug.startRun();
  return rt.clear();
}

/** Loads a program, and gives `next`: an Ending, or its start to run it. */
export function* load(rt: Runtime, name: string, next: number): Task<number> {
  const file = yield* readProgram(rt, name);
  tellOwner(rt, file, name);
  yield* replaceProgram(rt, 'LOAD');
  if (isImage(file)) enterImage(rt, file, { asLoad: true });
  else enterText(rt, file);
  rt.debug.startRun();
  return next;
}

function* merge(rt: Runtime, name: string): Task<Ending> {
  const file = yield* readProgram(rt, name);
  if (isImage(file)) fail(ErrorCode.BadFileMode);
  // It is the storing of lines that clears.
  if (file.length > 0) yield* rt.clear();
  rt.goDirect();
  enterText(rt, file);
  return Ending.ok;
}

export function* runFromMemory(rt: Runtime, address: number): Task<number> {
  const rest = rt.memory.bytes.slice(address, ADDRESS_SPACE).map((byte) => byte & 0x7f);
  const end = rest.indexOf(Char.controlZ);
  if (end < 0) fail(ErrorCode.InputPastEnd, 'PRUN found no CONTROL-Z (1AH) to end a program at or after that address.');
  yield* replaceProgram(rt, 'LOAD');
  enterText(rt, rest.subarray(0, end));
  rt.debug.startRun();
  return rt.memory.programStart;
}

function save(c: Compiler): void {
  const name = textOf(c);
  if (c.text.isAtEnd) return c.perform(saveImage, name);
  c.emit(`${c.call(pathOf, name)};`);
  c.text.expect(',');
  c.text.expectLetters('A');
  c.endWith(c.await(saveText, name));
}

function pathOf({ files }: Runtime, name: string): Path {
  return files.rules.parsePath(name);
}

function saveImage(rt: Runtime, name: string): Task {
  return rt.files.writeAll(pathOf(rt, name), savedImage(rt));
}

function* saveText(rt: Runtime, name: string): Task<Ending> {
  yield* rt.files.writeAll(pathOf(rt, name), savedText(rt));
  return Ending.ok;
}

export function savedImage({ program, code }: Runtime): Uint8Array {
  program.dropLinePointers();
  code.dropRegions();
  return program.imageAsSaved();
}

export function savedText(rt: Runtime): Uint8Array {
  const lines = rt.program.lines();
  rt.program.requireUnprotected();
  rt.currentLine = lines.at(-1)?.number ?? rt.currentLine;
  return toBytes(lines.map((line) => `${withContinuations(rt.dialect, listLine(rt.dialect, line))}\r\n`).join(''));
}
