import type { Span } from './faults.ts';
import { keyOf, kindOfWord, type WordKind } from './words.ts';

/** A `label` is a name before a colon, and a `control` is a whole line that starts with `$`. */
export type TokenKind = WordKind | 'label' | 'number' | 'string' | 'punctuation' | 'comment' | 'control' | 'invalid';

export interface Token extends Span {
  kind: TokenKind;
  text: string;
  /** The text in capitals, cut to the six characters that tell names apart. */
  key: string;
}

/** Blanks include the padding of tapes and sectors. */
const BLANK = /[\s\0\x1a\x7f]/;
const WORD_START = /[A-Za-z?@]/;
const WORD_END = /[^A-Za-z\d?@]|$/g;

/** Any line, with no line end in it, as tokens in order. Only blanks are left out. */
export function lexAssemblyLine(line: string): Token[] {
  const tokens: Token[] = [];
  for (let from = 0; from < line.length;) {
    if (BLANK.test(line[from])) {
      from++;
      continue;
    }
    const [kind, to] = pieceAt(line, from);
    const text = line.slice(from, to);
    const key = keyOf(text);
    const previous = tokens.at(-1);
    if (text === ':' && previous?.kind === 'name') previous.kind = 'label';
    tokens.push({ kind: kind === 'name' ? kindOfWord(key) : kind, from, to, text, key });
    from = to;
  }
  return tokens;
}

function pieceAt(line: string, from: number): [TokenKind, number] {
  const first = line[from];
  if (first === '$' && from === 0) return ['control', line.length];
  if (first === ';') return ['comment', line.length];
  if (first === "'") return stringAt(line, from);
  if ('+-*/'.includes(first)) return ['operator', from + 1];
  if ('(),:$'.includes(first)) return ['punctuation', from + 1];
  const isNumber = first >= '0' && first <= '9';
  if (!isNumber && !WORD_START.test(first)) return ['invalid', from + ((line.codePointAt(from) ?? 0) > 0xffff ? 2 : 1)];
  WORD_END.lastIndex = from;
  return [isNumber ? 'number' : 'name', WORD_END.exec(line)?.index ?? line.length];
}

/** Two quotes stand for one. A string that is never closed is invalid. */
function stringAt(line: string, from: number): [TokenKind, number] {
  let quote = line.indexOf("'", from + 1);
  while (quote >= 0 && line[quote + 1] === "'") quote = line.indexOf("'", quote + 2);
  return quote < 0 ? ['invalid', line.length] : ['string', quote + 1];
}
