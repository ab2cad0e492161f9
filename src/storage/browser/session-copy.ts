/**
 * A program in sessionStorage. That is written at once, belongs to one tab and survives a reload, so it covers the
 * moment before IndexedDB has committed, and a browser that refuses IndexedDB.
 */
import { toBytes, toText } from '../../engine/bytes.ts';
import { FORMAT_VERSION } from './database.ts';

/** The version is in the key, so that no release reads or overwrites another's. */
function keyOf(name: string): string {
  return `basic80.${name}.v${FORMAT_VERSION}`;
}

export function readSessionCopy<T extends { program: Uint8Array }>(name: string): T | undefined {
  try {
    const copy = JSON.parse(sessionStorage.getItem(keyOf(name)) ?? 'null') as { program?: unknown } | null;
    return typeof copy?.program === 'string' ? ({ ...copy, program: toBytes(copy.program) } as T) : undefined;
  } catch {
    return undefined;
  }
}

export function writeSessionCopy<T extends { program: Uint8Array }>(name: string, copy: T): void {
  try {
    sessionStorage.setItem(keyOf(name), JSON.stringify({ ...copy, program: toText(copy.program) }));
  } catch {
    // An older copy may remain. Its time tells a reader that IndexedDB has a newer one.
  }
}
