/** CP/M's file names, as Microsoft's BASIC reads them. */
import { ErrorCode, fail } from '../../errors.ts';
import { DRIVE_COUNT } from '../../files/diskette.ts';
import { EXTENSION_LENGTH, LONG_STEM } from '../../files/names.ts';
import type { DiskPath, Path } from '../../files/path.ts';
import type { Runtime } from '../../runtime/runtime.ts';

const FIELD_LENGTH = LONG_STEM + EXTENSION_LENGTH;
const BEFORE_A = 0x40;
const SMALL_LETTER = 0x20;
const LETTERS = 26;

/** Reads `[D:]name[.ext]`. Case and blanks are kept, and a ninth character starts the extension. */
export function parsePath({ dialect }: Runtime, text: string, defaultExtension = ''): DiskPath {
  if (!dialect.files.takesSmallLetters && /^[^@-Z]:/.test(text)) fail(ErrorCode.BadFileName);
  const letter = driveLetter(text);
  const rest = text.slice(text[1] === ':' ? 2 : 0);
  if (!rest || letter < 0 || letter > LETTERS) fail(ErrorCode.BadFileName);
  let field = '';
  let hasDot = false;
  for (const character of rest) {
    if (field.length === FIELD_LENGTH) break;
    if (character === '.' && (!field || field.length > LONG_STEM)) fail(ErrorCode.BadFileName);
    hasDot ||= character === '.';
    // A directory keeps other things in the top bits.
    field = character === '.' ? field.padEnd(LONG_STEM) : field + String.fromCharCode(character.charCodeAt(0) & 0x7f);
  }
  if (letter > DRIVE_COUNT) fail(ErrorCode.BadFileName, `There is no drive ${text.slice(0, 2)} here, only A: to J:.`);
  if (!hasDot && (field[LONG_STEM] ?? ' ') === ' ' && defaultExtension)
    field = field.slice(0, LONG_STEM).padEnd(LONG_STEM) + defaultExtension;
  // The letter before A stands for the current drive.
  return { drive: Math.max(0, letter - 1), name: fromField(field) };
}

/** 1 for A:, and 0 for none. */
export function driveLetter(text: string): number {
  return text[1] === ':' ? (text.charCodeAt(0) & ~SMALL_LETTER) - BEFORE_A : 0;
}

export function formatPath(path: Path): string {
  return 'device' in path ? path.device : `${String.fromCharCode(BEFORE_A + 1 + path.drive)}:${path.name}`;
}

/** A name as a directory holds it: a stem of eight characters and an extension of three, filled out with blanks. */
export function toField(name: string): string {
  const [stem, extension = ''] = name.split('.');
  return stem.padEnd(LONG_STEM) + extension.padEnd(EXTENSION_LENGTH);
}

function fromField(field: string): string {
  const [stem, extension] = [field.slice(0, LONG_STEM), field.slice(LONG_STEM)].map((part) => part.replace(/ +$/, ''));
  return extension ? `${stem}.${extension}` : stem;
}

/** A question mark stands for any character, or for none at the end of the stem or the extension. */
export function matches(pattern: string, name: string): boolean {
  const field = toField(name);
  return [...toField(pattern)].every((character, at) => character === '?' || character === field[at]);
}
