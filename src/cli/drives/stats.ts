import type { Stats } from 'node:fs';

const OWNER_WRITES = 0o200;
const ANYONE_WRITES = 0o222;

/** Changes whenever the file does. */
export function stampOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return [ino, size, mtimeMs, ctimeMs].join();
}

export function isReadOnly({ mode }: Stats): boolean {
  return (mode & OWNER_WRITES) === 0;
}

export function modeWith({ mode }: Stats, readOnly: boolean): number {
  return readOnly ? mode & ~ANYONE_WRITES : mode | OWNER_WRITES;
}
