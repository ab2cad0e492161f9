export interface DiskPath {
  drive: number;
  name: string;
}

export type Path = DiskPath | { device: string };

/** The files in which ISIS-II keeps a diskette's own records, and their lengths. A drive here has none, but their names are taken. */
export const SYSTEM_FILES = { 'ISIS.DIR': 3200, 'ISIS.MAP': 512, 'ISIS.T0': 2944, 'ISIS.LAB': 6784 };

/** `NAME  .EXT`, as a directory lists it. */
export function paddedName(name: string, dot = '.'): string {
  const [stem, extension = ''] = name.split('.');
  return stem.padEnd(6) + (extension ? '.' : dot) + extension.padEnd(3);
}
