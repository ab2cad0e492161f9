/** NEW, and what the dialects' commands to start, replace and save whole programs have in common. */
import { isUtf16Text, toBytes, toText } from '../bytes.ts';
import { Char } from '../characters.ts';
import type { StatementCompiler, StatementTable } from '../compiler/dialect.ts';
import { ErrorCode, fail } from '../errors.ts';
import { ADDRESS_SPACE } from '../memory/layout.ts';
import { isEmptyImage, isImage } from '../program/image.ts';
import { listTokens, numbered } from '../program/list.ts';
import { ownerMessage, ownerOf } from '../program/other-dialects.ts';
import { isLineReference } from '../program/tokens.ts';
import { Ending } from '../runtime/endings.ts';
import { discardProgram, enterImage, isProgramImage } from '../runtime/entry.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { enterText } from '../runtime/text-file.ts';
import type { Task } from '../task.ts';
import { goto } from './jumps.ts';

export const LOADING_COMMANDS: StatementTable = {
  NEW(c) {
    c.text.expectEnd();
    c.endWith(c.await(newProgram));
  },
};

/** At the keyboard, a line without a number ends the reading, as it is going to end the loading. */
export function* readProgram(rt: Runtime, name: string): Task<Uint8Array> {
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
  else yield* enterText(rt, file);
  rt.debug.startRun();
  return next;
}

export function* runFromMemory(rt: Runtime, address: number): Task<number> {
  const rest = rt.memory.bytes.slice(address, ADDRESS_SPACE).map((byte) => byte & 0x7f);
  const end = rest.indexOf(Char.controlZ);
  if (end < 0) fail(ErrorCode.InputPastEnd, 'PRUN found no CONTROL-Z (1AH) to end a program at or after that address.');
  yield* replaceProgram(rt, 'LOAD');
  yield* enterText(rt, rest.subarray(0, end));
  rt.debug.startRun();
  return rt.memory.programStart;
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
  return toBytes(
    lines.map(({ number, tokens }) => `${numbered(rt.dialect, number, listTokens(rt.dialect, tokens))}\r\n`).join(''),
  );
}
