/** What the pane can tell of a file from its bytes. */
import { toText } from '../../engine/bytes.ts';
import { INTEL_SYNTAX } from '../../engine/dialects/intel/syntax.ts';
import { BLOCK_SIZE, type DiskFile } from '../../engine/files/diskette.ts';
import { HEADER_SIZE, isImage, readImage } from '../../engine/program/image.ts';
import { toListing, withContinuations } from '../../engine/program/list.ts';
import { ownerOf } from '../../engine/program/other-dialects.ts';
import { Token } from '../../engine/program/tokens.ts';
import { fetchModel, modelIfFetched } from '../machine/model.ts';

/** Enough to hold a program's first line. */
const HEAD_BYTES = 300;
/** REM or an apostrophe, which all the BASICs store alike, and its text. */
const STORED_REMARK = new RegExp(
  `^[ :]*${String.fromCharCode(Token.REM)}${String.fromCharCode(Token["'"])}?([\\t -~]*)`,
);
const INNER_LINE_FEED = withContinuations(INTEL_SYNTAX, '\n');

export function isProgram({ name, data }: DiskFile): boolean {
  const owner = ownerOf(data);
  if (owner || isImage(data)) return owner?.machine !== undefined;
  if (/\.BAS$/i.test(name)) return true;
  return !name.endsWith('.DAT') && /^\s*\d+[ \t]*[A-Za-z?']/.test(headOf(data));
}

/** The remark on the first line of a program or an assembler source, if it has one. */
export function titleOf({ data }: DiskFile): string | undefined {
  const remark = isImage(data)
    ? STORED_REMARK.exec(toText(data.subarray(1 + HEADER_SIZE, HEAD_BYTES)))
    : /^\s*(?:\d+\s*(?:REM|')|;+)([\t -~]*)/i.exec(headOf(data));
  const title = remark?.[1].replace(/^[\s*+=-]+|[\s*+=-]+$/g, '');
  return title && /[A-Z]/i.test(title) ? title : undefined;
}

/** Fetches the BASICs that saved these files, without which `asText` cannot list them. */
export async function prepareToList(files: readonly Uint8Array[]): Promise<void> {
  const machines = new Set(files.flatMap((data) => ownerOf(data)?.machine ?? []));
  await Promise.allSettled([...machines].map(fetchModel));
}

/**
 * A program in either format, or any other text, with LF line ends. Undefined for other bytes, and if protected.
 * A line feed inside a program's line is as SAVE writes it, so that the text can be imported again.
 */
export function asText(data: Uint8Array): string | undefined {
  return innerText(data)?.replace(/\r\n?/g, '\n').replaceAll('\v', INNER_LINE_FEED);
}

function innerText(data: Uint8Array): string | undefined {
  const { machine } = ownerOf(data) ?? {};
  if (machine) {
    const { lines, damage } = readImage(data);
    const model = modelIfFetched(machine);
    return damage || !model ? undefined : `${toListing(model.dialect, lines)}\n`;
  }
  const whole = toText(data);
  // CP/M fills a file's last sector with stale bytes after an end mark.
  const mark =
    whole.length % BLOCK_SIZE === 0 ? whole.indexOf('\x1a', whole.length - BLOCK_SIZE) : whole.search(/\x1a$/);
  const text = whole.slice(0, mark < 0 ? undefined : mark).replace(/\n\r\0|(?<!\r)\n\r(?!\n)/g, '\v');
  return /[^\x07\t-\r\x1a\x1b -~\xa0-\xfe]/.test(text) ? undefined : text;
}

/** Like `asText`, for the eye. */
export function asShownText(data: Uint8Array): string | undefined {
  return asText(data)?.replaceAll(INNER_LINE_FEED, '\n');
}

function headOf(data: Uint8Array): string {
  return toText(data.subarray(0, HEAD_BYTES));
}
