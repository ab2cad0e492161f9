import { ErrorCode, fail } from '../errors.ts';
import { type DeviceName, isDeviceName } from './devices.ts';
import { isShortName } from './names.ts';

export interface DiskPath {
  drive: number;
  name: string;
}

export type Path = DiskPath | { device: DeviceName };

/** The files in which ISIS-II keeps a diskette's own records, and their lengths. A drive here has none, but their names are taken. */
export const SYSTEM_FILES = { 'ISIS.DIR': 3200, 'ISIS.MAP': 512, 'ISIS.T0': 2944, 'ISIS.LAB': 6784 };

/** Reads `[:Fn:]name[.ext]` or `:device:` as ISIS-II does: any character that a path cannot hold ends it. */
export function parsePath(text: string): Path {
  const word = (/^ *([A-Za-z0-9.:]*)/.exec(text)?.[1] ?? '').toUpperCase();
  const [, label = 'F0', name = ''] = /^(?::(..):)?(.*)$/.exec(word) ?? [];
  if (isDeviceName(label)) return { device: label };
  if (!/^F\d$/.test(label) || !isShortName(name)) fail(ErrorCode.BadFileName);
  return { drive: Number(label[1]), name };
}

export function formatPath(path: Path): string {
  return 'device' in path ? `:${path.device}:` : `:F${path.drive}:${path.name}`;
}

/** `NAME  .EXT`, as a directory lists it. */
export function paddedName(name: string, dot = '.'): string {
  const [stem, extension = ''] = name.split('.');
  return stem.padEnd(6) + (extension ? '.' : dot) + extension.padEnd(3);
}
