/** Brings a line down to what can be typed at BASIC-80: printable ASCII, TAB and BEL. */
import { toHex } from '../../engine/bytes.ts';

/** What Unicode's own compatibility forms leave out, or get wrong for a program. */
const STAND_INS: [characters: RegExp, ascii: string][] = [
  [/[“”„‟″«»〝〞]/, '"'],
  [/[‘’‚‛′´ʼ‹›]/, "'"],
  [/[\p{Pd}−─━]/u, '-'],
  [/[×∗]/, '*'],
  [/[÷⁄∕]/, '/'],
  [/[↑ˆ]/, '^'],
  [/²/, '^2'],
  [/³/, '^3'],
  [/≤/, '<='],
  [/≥/, '>='],
  [/≠/, '<>'],
  [/ß/, 'ss'],
  [/\p{Zs}/u, ' '],
  [/[\p{Cc}\p{Cf}\p{M}]/u, ''],
];
const NOT_TYPABLE = /[^\x07\t -~]/gu;
const ESCAPE = '\x1b';
const ESCAPE_NOTE = 'LOAD passes over the ESC in its string, as the originals do. Write CHR$(27) to send one.';
const MOST_CHANGES_NAMED = 8;

export interface CleanLine {
  text: string;
  /** A sentence that names each character changed, if any was. */
  change?: string;
}

/** With `keepsEscape`, an ESC in a string stays, for a file that is to be stored. LOAD passes over it. */
export function cleanLine(line: string, keepsEscape = false): CleanLine {
  const changes = new Map<string, string>();
  const change = (character: string, ascii: string): string => {
    changes.set(character, ascii);
    return ascii;
  };
  // Curly quotes inside a string that has straight ones are part of its text, and must not end it.
  const text = line
    .replace(/"[^"]*"/g, (literal) =>
      literal.replace(/“([^“”]*)”/g, (_, quoted: string) => change('“', "'") + quoted + change('”', "'")),
    )
    .split('"')
    .map((part, i) =>
      part.replace(NOT_TYPABLE, (character) =>
        keepsEscape && character === ESCAPE && i % 2 === 1 ? character : change(character, toAscii(character)),
      ),
    )
    .join('"');
  if (changes.size === 0) return text.includes(ESCAPE) ? { text, change: ESCAPE_NOTE } : { text };
  const named = [...changes].slice(0, MOST_CHANGES_NAMED).map(([from, to]) => describeChange(from, to));
  if (changes.size > MOST_CHANGES_NAMED) named.push(`${changes.size - MOST_CHANGES_NAMED} more were changed`);
  return { text, change: `BASIC-80 holds only ASCII text, so ${named.join(', ')}.` };
}

function standIn(character: string): string | undefined {
  return STAND_INS.find(([characters]) => characters.test(character))?.[1];
}

function toAscii(character: string): string {
  return standIn(character) ?? character.normalize('NFKD').replace(NOT_TYPABLE, (part) => standIn(part) ?? '?');
}

function describeChange(from: string, to: string): string {
  const code = `U+${toHex(from.codePointAt(0) ?? 0, 4)}`;
  const name = /[\p{C}\p{Z}\p{M}]/u.test(from) ? code : `${from} (${code})`;
  return to === '' ? `${name} was dropped` : `${name} became ${to === ' ' ? 'a space' : to}`;
}
