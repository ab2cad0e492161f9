/** What the pane can tell of a file from its bytes. */
import { toText } from '../../engine/bytes.ts';
import { INTEL_SYNTAX } from '../../engine/dialects/intel/syntax.ts';
import { BLOCK_SIZE, type DiskFile } from '../../engine/files/diskette.ts';
import { isImage, readImage } from '../../engine/program/image.ts';
import { toListing, withContinuations } from '../../engine/program/list.ts';
import { isIntelImage, ownerOf } from '../../engine/program/other-dialects.ts';

/** Enough to hold a program's first line. */
const HEAD_BYTES = 300;
const INNER_LINE_FEED = withContinuations(INTEL_SYNTAX, '\n');

export function isProgram({ name, data }: DiskFile): boolean {
  if (isIntelImage(data)) return true;
  if (isImage(data) || ownerOf(data)) return false;
  if (/\.BAS$/i.test(name)) return true;
  return !name.endsWith('.DAT') && /^\s*\d+[ \t]*[A-Za-z?']/.test(headOf(data));
}

/** The remark on the first line of a program or an assembler source, if it has one. */
export function titleOf({ data }: DiskFile): string | undefined {
  const head = isIntelImage(data) ? toListing(INTEL_SYNTAX, readImage(data).lines.slice(0, 1)) : headOf(data);
  return /^\s*(?:\d+\s*(?:REM|')|;+)[\s*=-]*([ -~]*)/i.exec(head)?.[1].replace(/[\s*=-]+$/, '');
}

/**
 * A program in either format, or any other text, with LF line ends. Undefined for other bytes.
 * A line feed inside a program's line is as SAVE writes it, so that the text can be imported again.
 */
export function asText(data: Uint8Array): string | undefined {
  return innerText(data)?.replace(/\r\n?/g, '\n').replaceAll('\v', INNER_LINE_FEED);
}

function innerText(data: Uint8Array): string | undefined {
  if (isIntelImage(data)) {
    const { lines, damage } = readImage(data);
    return damage ? undefined : `${toListing(INTEL_SYNTAX, lines)}\n`;
  }
  const whole = toText(data);
  // CP/M fills a file's last sector with stale bytes after an end mark.
  const mark = whole.length % BLOCK_SIZE === 0 ? whole.indexOf('\x1a', whole.length - BLOCK_SIZE) : -1;
  const text = whole.slice(0, mark < 0 ? undefined : mark).replace(/\n\r\0|(?<!\r)\n\r(?!\n)/g, '\v');
  return /[^\x07\t-\r\x1a -~\xa0-\xfe]/.test(text) ? undefined : text;
}

/** Like `asText`, for the eye. */
export function asShownText(data: Uint8Array): string | undefined {
  return asText(data)?.replaceAll(INNER_LINE_FEED, '\n');
}

function headOf(data: Uint8Array): string {
  return toText(data.subarray(0, HEAD_BYTES));
}
