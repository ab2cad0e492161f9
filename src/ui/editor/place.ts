import { hasLongNames } from '../drives/names.ts';

/** Where a program is saved. */
export interface Place {
  drive: number;
  name: string;
}

/** Reads `NAME.EXT`, `:F1:NAME.EXT` or `B:NAME.EXT`, and adds .BAS where LOAD would. The name is still to be checked. */
export function placeNamed(path: string, usualDrive = 0, usualExtension = '.BAS'): Place {
  const [, digit, letter, name] = /^(?::F(\d):|([A-J]):)?([^]*)$/.exec(path.trim().toUpperCase())!;
  const drive = digit ? Number(digit) : letter ? letter.charCodeAt(0) - 'A'.charCodeAt(0) : usualDrive;
  if (!hasLongNames() || name === '') return { drive, name };
  return { drive, name: name.includes('.') ? name.replace(/\.$/, '') : name + usualExtension };
}

/** The file that a console line such as `LOAD "GAME"` names. */
export function placeInCommand(line: string): Place | undefined {
  const path = /^\s*(?:LOAD|RUN)\s*"([^"]+)/i.exec(line)?.[1];
  return path === undefined ? undefined : placeNamed(path);
}
