/** Between the names of a host's files and those on a drive. */
import { toHex } from '../../engine/bytes.ts';
import { isStoredName, LONG_STEM, numbered, shortened } from '../../engine/files/names.ts';

/** What every host allows in a name, and CP/M's command line too. */
const PLAIN = /^[\w!#$%&'()+@^{}~.-]+$/;
const UNSAFE =
  /[^\w!#$%&'()+@^{}~.-]|%(?=[\dA-F]{2})|(?<=^(?:CO(?=N)|PR(?=N)|AU(?=X)|NU(?=L)|(?:COM|LPT)(?=\d))).(?=\.|$)/gi;
const CASE_MARK = '%';

/** The name that a host's file takes on a drive: its own if that fits 8.3, and numbered if it is taken. */
export function storedName(hostName: string, isTaken: (name: string) => boolean = () => false): string {
  const own = ownName(hostName);
  return own === undefined ? shortened(baseName(hostName), isTaken, LONG_STEM) : numbered(own, isTaken, LONG_STEM);
}

/** The stored name that a host's name stands for, unless it would have to be shortened. */
export function ownName(hostName: string): string | undefined {
  const base = baseName(hostName);
  const marked = /[a-z]/.test(unescaped(base)) ? base.replace(/%(?=\.|$)/, '') : base;
  const exact = unescaped(marked);
  if (isStoredName(exact) && hostNameOf(exact) === base) return exact;
  return PLAIN.test(base) && isStoredName(base) ? base.toUpperCase() : undefined;
}

/**
 * A name that is safe on any host, and that `ownName` reads back. What is not safe is written as %XX, and so is the
 * last letter of one of Windows's devices. Hosts' names are read as capitals, so small letters take a mark.
 */
export function hostNameOf(name: string): string {
  const hex = (character: string): string => `%${toHex(character.charCodeAt(0))}`;
  const safe = name.replace(UNSAFE, hex);
  return /[a-z]/.test(name) ? safe.replace(/(?=\.|$)/, CASE_MARK) : safe;
}

export function baseName(path: string): string {
  return path.split(/[/\\]/).at(-1) ?? '';
}

function unescaped(hostName: string): string {
  return hostName.replace(/%([\dA-F]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
