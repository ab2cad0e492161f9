/** The internal format, in which SAVE writes a program. */
import { wordAt, wordBytes } from '../bytes.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { MemoryMap } from '../memory/layout.ts';
import { type ProgramLine, toListing } from './list.ts';
import { endOfLine } from './scan.ts';
import type { Syntax } from './syntax.ts';

export const IMAGE_MARK = 0xff;
export const PROTECTED_MARK = 0xfe;
/** A line's link and number. */
export const HEADER_SIZE = 4;

export function isImage(bytes: Uint8Array): boolean {
  return bytes[0] === IMAGE_MARK;
}

/** As `SAVE ,P` writes it. */
export function isProtectedImage(bytes: Uint8Array): boolean {
  return bytes[0] === PROTECTED_MARK;
}

/** A program of no lines is the same in every dialect. */
export function isEmptyImage(bytes: Uint8Array): boolean {
  return isImage(bytes) && bytes.length >= 3 && wordAt(bytes, 1) === 0;
}

/** The lines that can be read, and what stopped the reading if the image is damaged. */
export function readImage(image: Uint8Array): { lines: ProgramLine[]; damage?: string } {
  const lines: ProgramLine[] = [];
  if (!isImage(image)) return { lines, damage: 'It is not in the internal format.' };
  for (let at = 1; at + 2 <= image.length;) {
    if (wordAt(image, at) === 0) return { lines };
    const end = endOfLine(image, at + HEADER_SIZE);
    if (end >= image.length) break;
    lines.push({ number: wordAt(image, at + 2), tokens: image.slice(at + HEADER_SIZE, end) });
    at = end + 1;
  }
  const last = lines.at(-1);
  return { lines, damage: last ? `It is cut off after line ${last.number}.` : 'It is cut off in its first line.' };
}

export function writeImage({ textStart }: MemoryMap, lines: readonly ProgramLine[]): Uint8Array {
  const image = new Uint8Array(lines.reduce((size, { tokens }) => size + HEADER_SIZE + tokens.length + 1, 3));
  image[0] = IMAGE_MARK;
  let at = 1;
  for (const { number, tokens } of lines) {
    const next = at + HEADER_SIZE + tokens.length + 1;
    image.set([...wordBytes(textStart + next - 1), ...wordBytes(number)], at);
    image.set(tokens, at + HEADER_SIZE);
    at = next;
  }
  return image;
}

export function listImage(syntax: Syntax, image: Uint8Array): string {
  const { lines, damage } = readImage(image);
  return damage ? fail(ErrorCode.BadFileMode, `The program is damaged. ${damage}`) : toListing(syntax, lines);
}
