/** What the commands of the `-` prompt have in common. */
import { toText } from '../../../bytes.ts';
import { BasicError, ErrorCode } from '../../../errors.ts';
import { Attribute, type DiskFile, isProtected } from '../../../files/diskette.ts';
import type { DiskPath, Path } from '../../../files/path.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Task } from '../../../task.ts';
import { kernelOf } from '../kernel/kernel.ts';
import { formatPath } from '../path.ts';
import { isWild, type Pattern } from './wildcards.ts';
import { Complaint, type Words } from './words.ts';

/** `drive` is the one that the command was typed with. */
export type Utility = (rt: Runtime, words: Words, drive: number) => Task;

const REASONS: Record<ErrorCode, string> = {
  [ErrorCode.FileNotFound]: 'NO SUCH FILE',
  [ErrorCode.BadFileMode]: 'WRITE PROTECTED',
  [ErrorCode.BadFileName]: 'INCORRECTLY SPECIFIED FILE',
  [ErrorCode.FileAlreadyOpen]: 'FILE IS ALREADY OPEN',
  [ErrorCode.TooManyFiles]: 'DIRECTORY FULL',
};

export function sayLine(rt: Runtime, text: string): void {
  kernelOf(rt).console.say(`${text}\r\n`);
}

export function* confirm(rt: Runtime, question: string): Task<boolean> {
  const { console } = kernelOf(rt);
  console.say(`${question}? `);
  return /^ *Y/i.test(toText(yield* console.readLine()));
}

/** Writes a whole file. `:CO:` is whatever CONSOL has made it. */
export function* writeTo(rt: Runtime, path: Path, data: Uint8Array, attributes?: number): Task {
  if ('device' in path && path.device === 'CO') kernelOf(rt).console.output.stream.write(data);
  else yield* concerning(rt, path, rt.files.writeAll(path, data, attributes));
}

/** Does some work on a file, and puts a failure into ISIS-II's words. */
export function* concerning<T>(rt: Runtime, path: Path, work: Task<T>): Task<T> {
  try {
    return yield* work;
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    if (error.detail) rt.host.onEvent?.({ type: 'notice', text: error.detail });
    const isMisused = 'device' in path && error.code === ErrorCode.BadFileMode;
    const reason = isMisused ? 'ILLEGAL ACCESS MODE TO OPEN' : (REASONS[error.code] ?? error.message.toUpperCase());
    throw new Complaint(formatPath(path), reason);
  }
}

/** Does one part of a command. A complaint is shown, and the other parts go on. */
export function* regardless(rt: Runtime, work: Task): Task<Complaint | undefined> {
  try {
    yield* work;
    return undefined;
  } catch (error) {
    if (!(error instanceof Complaint)) throw error;
    sayLine(rt, error.message);
    return error;
  }
}

export function filesOn(rt: Runtime, drive: number): Task<DiskFile[]> {
  return concerning(rt, { drive, name: '' }, rt.files.disks.list(drive));
}

export function* findOn(rt: Runtime, { drive, name }: DiskPath): Task<DiskFile | undefined> {
  return (yield* filesOn(rt, drive)).find((file) => file.name === name);
}

/** The files that a pattern names, of which there must be one. Wildcards pass over format files. */
export function* expand(rt: Runtime, pattern: Pattern): Task<(DiskPath & { attributes: number })[]> {
  const { drive, word } = pattern;
  const found = (yield* filesOn(rt, drive))
    .filter(({ name, attributes }) => pattern.matches(name) && !(isWild(word) && attributes & Attribute.format))
    .map(({ name, attributes }) => ({ drive, name, attributes }));
  if (found.length === 0) throw new Complaint(word.startsWith(':') ? word : `:F0:${word}`, 'NO SUCH FILE');
  return found;
}

/** Asks whether a file that is in the way may be replaced. */
export function* mayReplace(rt: Runtime, path: Path, asks = true): Task<boolean> {
  const old = 'device' in path ? undefined : yield* findOn(rt, path);
  if (old && isProtected(old)) throw new Complaint(formatPath(path), 'WRITE PROTECTED');
  return !old || !asks || (yield* confirm(rt, `${formatPath(path)} FILE ALREADY EXISTS\r\nDELETE`));
}
