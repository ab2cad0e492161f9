/** LOAD, RUN "file", PRUN, MERGE and SAVE. */
import type { Compiler } from '../../compiler/compiler.ts';
import type { StatementTable } from '../../compiler/dialect.ts';
import { expression } from '../../compiler/expression.ts';
import { toUnsigned } from '../../compiler/value.ts';
import { ErrorCode, fail } from '../../errors.ts';
import type { Path } from '../../files/path.ts';
import { isImage } from '../../program/image.ts';
import { Ending } from '../../runtime/endings.ts';
import { enterText } from '../../runtime/text-file.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { textOf } from '../../statements/files.ts';
import { load, readProgram, runBy, runFromMemory, savedImage, savedText } from '../../statements/loading.ts';
import type { Task } from '../../task.ts';

export const INTEL_LOADING: StatementTable = {
  RUN: runBy((c) => c.endWith(c.await(load, lastFileName(c), c.rt.memory.programStart))),
  PRUN: (c) => c.endWith(c.await(runFromMemory, toUnsigned(c, expression(c)))),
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

function* merge(rt: Runtime, name: string): Task<Ending> {
  const file = yield* readProgram(rt, name);
  if (isImage(file)) fail(ErrorCode.BadFileMode);
  // It is the storing of lines that clears.
  if (file.length > 0) yield* rt.clear();
  rt.goDirect();
  yield* enterText(rt, file);
  return Ending.ok;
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
