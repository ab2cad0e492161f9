import { DRIVE_COUNT } from '../../engine/files/diskette.ts';
import { isShortName, LONG_STEM, numbered, SHORT_STEM } from '../../engine/files/names.ts';

export const ALL_DRIVES = Array.from({ length: DRIVE_COUNT }, (_, drive) => drive);

/** `:F1:` or `:F1:NAME.EXT`. */
export function pathOf(drive: number, name = ''): string {
  return `:F${drive}:${name}`;
}

export function grouped(count: number): string {
  return count.toLocaleString('en');
}

/** `1 file`, `2,000 files`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `name` itself, or else the first of NAME2.EXT, NAME3.EXT and so on that is not taken. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  return numbered(name, isTaken, isShortName(name) ? SHORT_STEM : LONG_STEM);
}
