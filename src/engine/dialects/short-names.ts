import { isDigit, isLetter } from '../characters.ts';
import type { NameRules } from '../memory/names.ts';
import { skipBlanks } from '../program/scan.ts';

/** Two characters count, and blanks inside a name count for nothing. Memory has the second before the first. */
export const SHORT_NAMES: NameRules = {
  significant: 2,
  read(text, at) {
    let stem = '';
    for (; isLetter(text[at]) || isDigit(text[at]); at = skipBlanks(text, at + 1)) {
      if (stem.length < 2) stem += String.fromCharCode(text[at]);
    }
    return { stem, end: at };
  },
  encode: (stem) => [stem.charCodeAt(1) || 0, stem.charCodeAt(0)],
  decode: (bytes, at) => ({ stem: String.fromCharCode(bytes[at + 1], bytes[at]).replace(/\0$/, ''), size: 2 }),
};
