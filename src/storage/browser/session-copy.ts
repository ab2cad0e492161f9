/**
 * A program in sessionStorage. That is written at once, belongs to one tab and survives a reload, so it covers the
 * moment before IndexedDB has committed, and a browser that refuses IndexedDB.
 */
import { toBytes, toText } from '../../engine/bytes.ts';
import type { MachineModel } from '../../engine/host.ts';
import { versionFor } from './database.ts';

interface Copy {
  program: Uint8Array;
  model?: MachineModel;
}

/** Newest first. */
const VERSIONS = [2, 1];

/** The version is in the key, so that no release reads a copy that it would misunderstand. */
function keyOf(name: string, version: number): string {
  return `basic80.${name}.v${version}`;
}

export function readSessionCopy<T extends Copy>(name: string): T | undefined {
  try {
    const stored = VERSIONS.map((version) => sessionStorage.getItem(keyOf(name, version))).find(Boolean);
    const copy = JSON.parse(stored ?? 'null') as { program?: unknown } | null;
    return typeof copy?.program === 'string' ? ({ ...copy, program: toBytes(copy.program) } as T) : undefined;
  } catch {
    return undefined;
  }
}

export function writeSessionCopy<T extends Copy>(name: string, copy: T): void {
  const version = versionFor({ programs: [copy] });
  try {
    sessionStorage.setItem(keyOf(name, version), JSON.stringify({ ...copy, program: toText(copy.program) }));
    for (const other of VERSIONS) if (other !== version) sessionStorage.removeItem(keyOf(name, other));
  } catch {
    // An older copy may remain. Its time tells a reader that IndexedDB has a newer one.
  }
}
