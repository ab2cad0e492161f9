import { toBytes, toText } from '../../bytes.ts';
import { Char, isDigit, isLetter, upperCase } from '../../characters.ts';
import { ErrorCode, fail } from '../../errors.ts';
import type { NameRules } from '../../memory/names.ts';

const LONGEST_NAME = 40;
/** Added to each character after the second. */
const FURTHER_MARK = 0x80;

/** Where the letters, digits and points that start at `at` end. */
export function endOfName(text: Uint8Array, at: number): number {
  while (isLetter(upperCase(text[at])) || isDigit(text[at]) || text[at] === Char.point) at++;
  return at;
}

/** Every character counts, and a blank ends the name. Memory has two characters, a count of the rest, and the rest. */
export const LONG_NAMES: NameRules = {
  significant: LONGEST_NAME,
  read(text, at) {
    const end = endOfName(text, at);
    return end - at > LONGEST_NAME ? fail(ErrorCode.Syntax) : { stem: toText(text, at, end), end };
  },
  encode(stem) {
    const [first, second = 0, ...further] = toBytes(stem);
    return [first, second, further.length, ...further.map((byte) => byte | FURTHER_MARK)];
  },
  decode(bytes, at) {
    const size = 3 + bytes[at + 2];
    const further = bytes.slice(at + 3, at + size).map((byte) => byte ^ FURTHER_MARK);
    return { stem: (toText(bytes, at, at + 2) + toText(further)).replace(/\0$/, ''), size };
  },
};
