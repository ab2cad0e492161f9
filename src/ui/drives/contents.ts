/** What the pane can tell of a file from its bytes. */
import { toText } from '../../engine/bytes.ts';
import { Attribute, type DiskFile } from '../../engine/files/diskette.ts';
import { isImage, readImage } from '../../engine/program/image.ts';
import { toListing } from '../../engine/program/list.ts';

/** Enough to hold a program's first line. */
const HEAD_BYTES = 300;
const LETTERS = { W: Attribute.writeProtect, S: Attribute.system, I: Attribute.invisible, F: Attribute.format };

export function attributeLetters({ attributes }: DiskFile): string {
  return Object.entries(LETTERS)
    .filter(([, bit]) => attributes & bit)
    .map(([letter]) => letter)
    .join('');
}

export function isProgram({ name, data }: DiskFile): boolean {
  if (name.endsWith('.BAS')) return true;
  if (isImage(data)) return !readImage(data).damage;
  return !name.endsWith('.DAT') && /^\s*\d+\s*[A-Za-z?']/.test(headOf(data));
}

/** The remark on a program's first line, if it has one. */
export function titleOf({ data }: DiskFile): string | undefined {
  const head = isImage(data) ? toListing(readImage(data).lines.slice(0, 1)) : headOf(data);
  return /^\s*\d+\s*(?:REM|')[\s*=-]*([ -~]*)/i.exec(head)?.[1].replace(/[\s*=-]+$/, '');
}

/** A program in either format, or any other text, with LF line ends. Undefined for other bytes. */
export function asText(data: Uint8Array): string | undefined {
  if (isImage(data)) {
    const { lines, damage } = readImage(data);
    if (!damage) return toListing(lines).replaceAll('\v', '\n\r').trimEnd() + '\n';
  }
  const text = toText(data).replaceAll('\n\r\0', '\v');
  return /[^\x07\t-\r\x1a -~\xa0-\xfe]/.test(text) ? undefined : text.replace(/\r\n?/g, '\n').replaceAll('\v', '\n\r');
}

function headOf(data: Uint8Array): string {
  return toText(data.subarray(0, HEAD_BYTES));
}
