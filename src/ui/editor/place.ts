/** Where a program is saved. */
export interface Place {
  drive: number;
  name: string;
}

/** Reads `NAME.EXT` or `:F1:NAME.EXT`. The name is still to be checked. */
export function placeNamed(path: string, usualDrive = 0): Place {
  const [, drive, name] = /^(?::F(\d):)?([^]*)$/.exec(path.trim().toUpperCase())!;
  return { drive: drive === undefined ? usualDrive : Number(drive), name };
}

/** The file that a console line such as `LOAD "GAME"` names. */
export function placeInCommand(line: string): Place | undefined {
  const path = /^\s*(?:LOAD|RUN)\s*"([^"]+)/i.exec(line)?.[1];
  return path === undefined ? undefined : placeNamed(path);
}
