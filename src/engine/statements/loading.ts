/** The commands that start, replace and save whole programs. */
import { toBytes, toText } from '../bytes.ts';
import type { Compiler } from '../compiler/compiler.ts';
import { expression } from '../compiler/expression.ts';
import { toUnsigned } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import { Ending } from '../execution/endings.ts';
import { parsePath } from '../files/path.ts';
import { ADDRESS_SPACE, DIRECT_LINE, PROGRAM_START } from '../memory/layout.ts';
import { discardProgram, enterImage, enterText } from '../program/entry.ts';
import { isImage } from '../program/image.ts';
import { listLine, withContinuations } from '../program/list.ts';
import { foreignMessage, otherDialect } from '../program/other-dialects.ts';
import { Char, isLineReference } from '../program/tokens.ts';
import type { Runtime } from '../runtime.ts';
import type { Task } from '../task.ts';
import { textOf } from './files.ts';
import type { StatementTable } from './index.ts';
import { goto } from './jumps.ts';

export const LOADING_COMMANDS: StatementTable = {
  NEW(c) {
    c.text.expectEnd();
    c.endWith(c.await(newProgram));
  },
  RUN: run,
  LOAD: (c) => c.endWith(c.await(load, lastFileName(c), Ending.ok)),
  MERGE: (c) => c.endWith(c.await(merge, lastFileName(c))),
  PRUN: (c) => c.endWith(c.await(runFromMemory, toUnsigned(c, expression(c)))),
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
  return files.readAll(parsePath(name), () => true);
}

/** At the keyboard, a line without a number ends the reading, as it is going to end the loading. */
function* readProgram({ files }: Runtime, name: string): Task<Uint8Array> {
  const path = parsePath(name);
  const isTyped = 'device' in path && path.device === 'CI';
  const file = yield* files.readAll(path, (line) => isTyped && /^\s*[^\s\d]/.test(toText(line)));
  const isListing = !('device' in path) && !isImage(file) && !otherDialect(file);
  return isListing && files.plainText ? files.plainText.listing(file, name) : file;
}

function* replaceProgram(rt: Runtime, cause: 'NEW' | 'LOAD'): Task {
  yield* rt.clear();
  discardProgram(rt, cause);
  rt.isTracing = false;
  rt.at = DIRECT_LINE;
}

function* newProgram(rt: Runtime): Task<Ending> {
  yield* replaceProgram(rt, 'NEW');
  return Ending.ok;
}

function run(c: Compiler): void {
  const isNumbered = isLineReference(c.text.peek());
  if (!isNumbered && !c.text.isAtEnd) return c.endWith(c.await(load, lastFileName(c), PROGRAM_START));
  c.perform(prepareToRun);
  if (isNumbered) goto(c);
  else c.endWith(PROGRAM_START);
}

export function prepareToRun(rt: Runtime): Task {
  rt.debug.startRun();
  return rt.clear();
}

/** Loads a program, and gives `next`: an Ending, or its start to run it. */
export function* load(rt: Runtime, name: string, next: number): Task<number> {
  const file = yield* readProgram(rt, name);
  const dialect = otherDialect(file);
  // It loads all the same, as on the original: the file may be Intel's own, saved from another address.
  if (dialect) rt.host.onEvent?.({ type: 'notice', text: `${name}: ${foreignMessage(dialect)}` });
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
  rt.at = DIRECT_LINE;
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
  return PROGRAM_START;
}

function save(c: Compiler): void {
  const name = textOf(c);
  if (c.text.isAtEnd) return c.perform(saveImage, name);
  c.emit(`${c.apply(parsePath, name)};`);
  c.text.expect(',');
  c.text.expectLetters('A');
  c.endWith(c.await(saveText, name));
}

function saveImage({ program, files, code }: Runtime, name: string): Task {
  program.dropLinePointers();
  code.dropRegions();
  return files.writeAll(parsePath(name), program.imageAsSaved());
}

function* saveText(rt: Runtime, name: string): Task<Ending> {
  const lines = rt.program.lines();
  yield* rt.files.writeAll(
    parsePath(name),
    toBytes(lines.map((line) => `${withContinuations(listLine(line))}\r\n`).join('')),
  );
  rt.currentLine = lines.at(-1)?.number ?? rt.currentLine;
  return Ending.ok;
}
