/** A file's bytes as text for an editor, and back, with nothing lost. */
import { concatBytes, hasUtf16Mark, toBytes, toText } from '../../engine/bytes.ts';
import { END_MARK } from '../../engine/characters.ts';
import { BLOCK_SIZE } from '../../engine/files/diskette.ts';
import { FormatError } from '../format-error.ts';

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'bytes'] as const;
export const LINE_ENDS = ['\r\n', '\n', '\r'] as const;

export type Encoding = (typeof ENCODINGS)[number];
export type LineEnd = (typeof LINE_ENDS)[number];

export interface TextFile {
  /** With a line feed for every line end. */
  text: string;
  /** `bytes` is one character for each byte, for a file that is in no other encoding. */
  encoding: Encoding;
  hasByteOrderMark: boolean;
  /** The commonest, which new lines get. */
  lineEnd: LineEnd;
  /** The others, each by the place of its line feed in `text`. */
  oddEnds: [at: number, end: LineEnd][];
  /** A closing CONTROL-Z and all after it, one character for each byte. */
  tail: string;
}

const BYTE_ORDER_MARK = '\ufeff';

/** Any bytes will do. */
export function readTextFile(data: Uint8Array): TextFile {
  const isWide = hasUtf16Mark(data) && data.length % 2 === 0;
  const end = isWide ? data.length : endOfText(toText(data));
  const [encoding, decoded] = isWide ? decodeWide(data) : decodeNarrow(data.subarray(0, end));
  const hasByteOrderMark = decoded.startsWith(BYTE_ORDER_MARK);
  return { ...withLineFeeds(decoded.slice(+hasByteOrderMark)), encoding, hasByteOrderMark, tail: toText(data, end) };
}

/** Throws a FormatError if the text has a character that its encoding lacks. */
export function writeTextFile({ text, encoding, hasByteOrderMark, lineEnd, oddEnds, tail }: TextFile): Uint8Array {
  if (encoding === 'bytes') requireNarrow(text);
  const odd = new Map(oddEnds);
  const whole = (hasByteOrderMark ? BYTE_ORDER_MARK : '') + text.replace(/\n/g, (_, at) => odd.get(at) ?? lineEnd);
  return concatBytes([encode(whole, encoding), toBytes(tail)]);
}

/** A CONTROL-Z is the end if it lies in the last sector or only padding follows. Any other is shown, with the rest. */
function endOfText(whole: string): number {
  let padding = whole.length;
  while (padding > 0 && (whole[padding - 1] === END_MARK || whole[padding - 1] === '\0')) padding--;
  const isInSectors = whole.length % BLOCK_SIZE === 0;
  const mark = whole.indexOf(END_MARK, Math.min(padding, isInSectors ? whole.length - BLOCK_SIZE : padding));
  return mark < 0 ? whole.length : mark;
}

function decodeNarrow(data: Uint8Array): [Encoding, string] {
  try {
    return ['utf-8', new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(data)];
  } catch {
    return ['bytes', toText(data)];
  }
}

/** TextDecoder would replace half a surrogate pair. */
function decodeWide(data: Uint8Array): [Encoding, string] {
  const isLowFirst = data[0] === 0xff;
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const units = Array.from({ length: data.length / 2 }, (_, i) => view.getUint16(2 * i, isLowFirst));
  return [isLowFirst ? 'utf-16le' : 'utf-16be', units.map((unit) => String.fromCharCode(unit)).join('')];
}

function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'bytes') return toBytes(text);
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), encoding === 'utf-16le');
  return new Uint8Array(view.buffer);
}

function withLineFeeds(whole: string): Pick<TextFile, 'text' | 'lineEnd' | 'oddEnds'> {
  const ends: TextFile['oddEnds'] = [];
  let dropped = 0;
  const text = whole.replace(/\r\n?|\n/g, (end, at: number) => {
    ends.push([at - dropped, end as LineEnd]);
    dropped += end.length - 1;
    return '\n';
  });
  const counts = LINE_ENDS.map((kind) => ends.filter(([, end]) => end === kind).length);
  const lineEnd = LINE_ENDS[counts.indexOf(Math.max(...counts))];
  return { text, lineEnd, oddEnds: ends.filter(([, end]) => end !== lineEnd) };
}

function requireNarrow(text: string): void {
  const wide = /[^\0-\xff]/u.exec(text);
  if (!wide) return;
  const line = text.slice(0, wide.index).split('\n').length;
  throw new FormatError(
    `This file has one byte for each character, and there is none for the ${wide[0]} in line ${line}.`,
  );
}
