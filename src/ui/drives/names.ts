import { type DiskFile, DRIVE_COUNT } from '../../engine/files/diskette.ts';
import { isShortName, LONG_STEM, numbered, SHORT_STEM } from '../../engine/files/names.ts';
import { isIntelModel } from '../../engine/host.ts';
import { useMachine } from '../machine/store.ts';

export const ALL_DRIVES = Array.from({ length: DRIVE_COUNT }, (_, drive) => drive);

/** Whether the machine names drives and files as CP/M does. */
export function hasLongNames({ model } = useMachine.getState()): boolean {
  return !isIntelModel(model);
}

export function isisDrive(drive: number): string {
  return `:F${drive}:`;
}

/** `:F1:` or `:F1:NAME.EXT`, and on CP/M `B:` or `B:NAME.EXT`. */
export function pathOf(drive: number, name = ''): string {
  return (hasLongNames() ? `${String.fromCharCode('A'.charCodeAt(0) + drive)}:` : isisDrive(drive)) + name;
}

/** The string that names a program to this machine. CP/M would add .BAS to a name with no point. */
export function quotedPath(drive: number, { name, shortName = name }: Pick<DiskFile, 'name' | 'shortName'>): string {
  const seen = hasLongNames() ? (name.includes('.') ? name : `${name}.`) : shortName;
  const path = drive === 0 && !seen.includes(':') ? seen : pathOf(drive, seen);
  return `"${path.replaceAll('"', '"+CHR$(34)+"')}"`;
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
