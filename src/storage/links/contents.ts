/** What a link holds once it is unpacked: a line of JSON that lists the parts, then their bytes in that order. */
import { concatBytes } from '../../engine/bytes.ts';
import { Char } from '../../engine/characters.ts';
import { DRIVE_COUNT, MOST_FILES } from '../../engine/files/diskette.ts';
import { ADDRESS_SPACE } from '../../engine/memory/layout.ts';
import type { Prom } from '../../engine/memory/proms.ts';
import { isImage } from '../../engine/program/image.ts';
import { entryOf, type FileEntry, fileFrom, isFileEntry } from '../file-entry.ts';
import { isRecord, isWholeBelow, parseJson } from '../json.ts';
import { type Link, MOST_LINK_BYTES } from './link.ts';
import { MOST_PROMS } from './options.ts';

export interface Contents extends Pick<Link, 'program' | 'files'> {
  proms: readonly Prom[];
}

type ListedFile = FileEntry & { drive: number; length: number };
interface ListedProm {
  address: number;
  length: number;
}

export function writeContents({ program, files, proms }: Contents): Uint8Array {
  const encoder = new TextEncoder();
  const listedFiles = files.map(({ drive, file }): ListedFile => ({
    drive,
    ...entryOf(file),
    length: file.data.length,
  }));
  const listedProms = proms.map(({ address, bytes }): ListedProm => ({ address, length: bytes.length }));
  const index = { ...(files.length > 0 && { files: listedFiles }), ...(proms.length > 0 && { proms: listedProms }) };
  return concatBytes([
    encoder.encode(`${JSON.stringify(index)}\n`),
    ...files.map(({ file }) => file.data),
    ...proms.map(({ bytes }) => bytes),
    typeof program === 'string' ? encoder.encode(program) : program,
  ]);
}

/** Gives undefined if the bytes are not in that form. */
export function readContents(bytes: Uint8Array): Contents | undefined {
  let at = bytes.indexOf(Char.lineFeed) + 1;
  const index = parseJson(bytes.subarray(0, at));
  if (!isRecord(index)) return undefined;
  const { files: listedFiles = [], proms: listedProms = [] } = index;
  if (!isListOf(listedFiles, isListedFile, DRIVE_COUNT * MOST_FILES)) return undefined;
  if (!isListOf(listedProms, isListedProm, MOST_PROMS)) return undefined;

  const take = (length: number): Uint8Array => bytes.slice(at, (at += length));
  const files = listedFiles.map((listed) => ({ drive: listed.drive, file: fileFrom(listed, take(listed.length)) }));
  const proms = listedProms.map(({ address, length }) => ({ address, bytes: take(length) }));
  if (at > bytes.length) return undefined;
  const program = bytes.slice(at);
  return { program: isImage(program) ? program : new TextDecoder().decode(program), files, proms };
}

function isListOf<T>(list: unknown, isItem: (item: unknown) => item is T, most: number): list is T[] {
  return Array.isArray(list) && list.length <= most && list.every(isItem);
}

function isListedFile(item: unknown): item is ListedFile {
  if (!isRecord(item)) return false;
  return isWholeBelow(item.drive, DRIVE_COUNT) && isWholeBelow(item.length, MOST_LINK_BYTES) && isFileEntry(item);
}

function isListedProm(item: unknown): item is ListedProm {
  if (!isRecord(item) || !isWholeBelow(item.address, ADDRESS_SPACE)) return false;
  return isWholeBelow(item.length, ADDRESS_SPACE - item.address + 1);
}
