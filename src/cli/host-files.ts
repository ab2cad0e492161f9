import { randomUUID } from 'node:crypto';
import { closeSync, fchmodSync, fsyncSync, openSync, readSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ModuleError } from '../engine/prom/load-module.ts';
import { FormatError } from '../storage/format-error.ts';
import { causeOf, CommandError, isSystemError } from './report.ts';

/** Windows refuses a rename while a virus scanner or an indexer has the file open, which is soon over. */
const PASSING_REFUSALS = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_WAITS_MS = [10, 20, 50, 100, 200, 400, 800];

/** Names the file in any error that reading or writing it gives. */
export function aboutFile<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw withPath(path, error);
  }
}

export function withPath(path: string, error: unknown): unknown {
  if (isSystemError(error)) return new CommandError(`${path}: ${causeOf(error)}`);
  const isAboutContents = error instanceof FormatError || error instanceof ModuleError;
  return isAboutContents ? new CommandError(`${path}: ${error.message}`) : error;
}

/** Reads a file or a pipe, but no further than it takes to know that it is too big. */
export function readAtMost(path: string, limit: number): Uint8Array {
  const buffer = new Uint8Array(limit + 1);
  let length = 0;
  const file = openSync(path, 'r');
  try {
    for (let count = 1; count > 0 && length <= limit; length += count) {
      count = readSync(file, buffer, length, buffer.length - length, null);
    }
  } finally {
    closeSync(file);
  }
  if (length > limit) throw new FormatError(`It is over ${limit >> 20} MB, the most that such a file can be.`);
  return buffer.slice(0, length);
}

/** Leaves the old file or the new, whenever the process dies. A link at `path` is replaced, never followed. */
export function writeAtomically(path: string, bytes: Uint8Array, mode?: number): void {
  const temporary = join(dirname(path), `.basic80-${randomUUID()}`);
  const file = openSync(temporary, 'wx');
  try {
    try {
      if (mode !== undefined) fchmodSync(file, mode);
      writeFileSync(file, bytes);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renamePatiently(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

export function renamePatiently(from: string, to: string): void {
  for (const wait of RETRY_WAITS_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!isSystemError(error) || !PASSING_REFUSALS.includes(error.code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  renameSync(from, to);
}
