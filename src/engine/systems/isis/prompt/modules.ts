/** The commands that load and convert 8080 code and PROM images. */
import { toBytes, toText } from '../../../bytes.ts';
import type { Path } from '../../../files/path.ts';
import { isImage, listImage } from '../../../program/image.ts';
import type { Syntax } from '../../../program/syntax.ts';
import { makePromImage } from '../../../prom/baprom.ts';
import { writeHex } from '../../../prom/intel-hex.ts';
import { type LoadModule, ModuleError } from '../../../prom/load-module.ts';
import { isObjectFile, writeObjectFile, writeRelocatable } from '../../../prom/object-file.ts';
import { readModule } from '../../../prom/read-module.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Task } from '../../../task.ts';
import { kernelOf } from '../kernel/kernel.ts';
import { loadOverBasic, runProgram } from '../kernel/program.ts';
import { formatPath } from '../path.ts';
import { concerning, mayReplace, writeTo } from './utility.ts';
import { Complaint, diskPathOf, pathOf, type Words } from './words.ts';

/** What naming a file does: it is loaded, and run if it is an object file of a main program. */
export function* loadAndRun(rt: Runtime, path: Path): Task {
  const { start, isObject } = yield* load(rt, path);
  if (isObject && start) yield* runProgram(kernelOf(rt), start);
}

/** `DEBUG file` loads without running. */
export function* debug(rt: Runtime, words: Words): Task {
  yield* load(rt, diskPathOf(words.next()));
}

function* load(rt: Runtime, path: Path): Task<LoadModule & { isObject: boolean }> {
  const module = yield* readAs(rt, path, (file) => ({ ...readModule(file), isObject: isObjectFile(file) }));
  loadOverBasic(kernelOf(rt), module.segments);
  return module;
}

/** `HEXOBJ file TO file [START(address)]` */
export function* hexToObject(rt: Runtime, words: Words): Task {
  const [source, target] = sourceAndTarget(words);
  const start = words.address('START');
  words.expectEnd();
  const module = yield* readAs(rt, source, readModule);
  yield* store(rt, target, writeObjectFile(stemOf(source), { ...module, start: start ?? module.start }));
}

/** `BAPROM file [TO file] [CODE(address)]` makes Intel HEX for that address, or else a module for LOCATE. */
export function* baprom(rt: Runtime, words: Words): Task {
  const source = pathOf(words.next());
  const named = words.accept('TO') ? pathOf(words.next()) : undefined;
  const address = words.address('CODE');
  words.expectEnd();
  const stem = stemOf(source);
  const drive = 'drive' in source ? source.drive : 0;
  const target = named ?? { drive, name: `${stem}.${address === undefined ? 'OBJ' : 'HEX'}` };
  const prom = yield* readAs(rt, source, (file) => makePromImage(listingOf(rt.dialect, file), address ?? 0));
  yield* store(rt, target, address === undefined ? writeRelocatable(stem, prom.bytes) : toBytes(writeHex([prom])));
}

function stemOf(path: Path): string {
  return 'name' in path ? path.name.split('.')[0] : path.device;
}

function listingOf(syntax: Syntax, file: Uint8Array): string {
  if (isImage(file)) return listImage(syntax, file);
  return toText(file)
    .replace(/(?<!\r)\n\r/g, '\v')
    .replace(/\r\n?/g, '\n')
    .replace(/[\0\x1a]/g, '');
}

function sourceAndTarget(words: Words): [Path, Path] {
  const source = pathOf(words.next());
  words.expect('TO');
  return [source, pathOf(words.next())];
}

function* readAs<T>(rt: Runtime, path: Path, decode: (file: Uint8Array) => T): Task<T> {
  const file = yield* concerning(rt, path, rt.files.readAll(path));
  try {
    return decode(file);
  } catch (error) {
    if (!(error instanceof ModuleError)) throw error;
    throw new Complaint(formatPath(path), error.message.toUpperCase().replace(/\.$/, ''));
  }
}

function* store(rt: Runtime, path: Path, file: Uint8Array): Task {
  if (yield* mayReplace(rt, path)) yield* writeTo(rt, path, file);
}
