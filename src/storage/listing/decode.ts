/** From a text file's bytes to its characters. */
import { hasUtf16Mark, toText } from '../../engine/bytes.ts';
import { Char } from '../../engine/characters.ts';
import { isMoreThanPadding, TEXT_AFTER_END_MARK } from '../../engine/files/plain-text.ts';
import type { ImportNote } from './notes.ts';

/** 80H to 9FH. Some releases of Node take "windows-1252" for Latin-1, so TextDecoder cannot be trusted with it. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAMPLE_LENGTH = 512;

export interface DecodedText {
  text: string;
  notes: ImportNote[];
}

/** Text ends at its first CONTROL-Z. CP/M leaves stale bytes of any kind after that. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const utf16 = utf16Order(bytes);
  const mark = utf16 ? -1 : bytes.indexOf(Char.controlZ);
  const end = mark < 0 ? bytes.length : mark;
  // Padding may leave half a character at the end.
  const { text, notes } = utf16
    ? { text: new TextDecoder(utf16).decode(withoutPadding(bytes, 2)), notes: [] }
    : decodeNarrow(bytes.subarray(0, end));
  // In UTF-16, or with a parity bit, the mark shows only now.
  const [marked] = text.split('\x1a', 1);
  const rest = text.slice(marked.length) + toText(bytes, end);
  return { text: marked, notes: isMoreThanPadding(rest) ? [...notes, { message: TEXT_AFTER_END_MARK }] : notes };
}

/** Without a mark, UTF-16 shows by a zero in every other byte. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (hasUtf16Mark(bytes)) return bytes[0] === 0xff ? 'utf-16le' : 'utf-16be';
  const mark = bytes.indexOf(Char.controlZ);
  const sample = withoutPadding(bytes, 2).subarray(0, mark < 0 ? SAMPLE_LENGTH : Math.min(mark, SAMPLE_LENGTH));
  const isMostlyZeroAt = (side: number): boolean =>
    sample.filter((byte, at) => at % 2 === side && byte === 0 && sample[at ^ 1] !== 0).length > sample.length / 4;
  if (isMostlyZeroAt(1)) return 'utf-16le';
  return isMostlyZeroAt(0) ? 'utf-16be' : undefined;
}

function withoutPadding(bytes: Uint8Array, unit: number): Uint8Array {
  const length = bytes.findLastIndex((byte) => byte !== 0 && byte !== Char.controlZ) + 1;
  return bytes.subarray(0, Math.ceil(length / unit) * unit);
}

function decodeNarrow(bytes: Uint8Array): DecodedText {
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), notes: [] };
  } catch {
    if (hasParity(bytes)) {
      return { text: toText(bytes.map((byte) => byte & 0x7f)), notes: [{ message: 'Its parity bits were cleared.' }] };
    }
    const text = toText(bytes)
      .replace(/^\xef\xbb\xbf/, '')
      .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]);
    return { text, notes: [{ message: 'It is not UTF-8, so it was read as Windows-1252.' }] };
  }
}

/** Text from paper tape has bit 7 set on every character, or on those that it makes even, or odd. */
function hasParity(bytes: Uint8Array): boolean {
  const used = [...new Set(bytes)].filter((byte) => byte !== 0 && byte !== Char.controlZ);
  const parities = new Set(used.map((byte) => byte.toString(2).replaceAll('0', '').length % 2));
  return parities.size === 1 || used.every((byte) => byte >= 0x80);
}
