/** Text without blanks, such as FORI=1TO9, which only some dialects can read. */
import { toBytes } from '../../bytes.ts';
import type { Keywords, Spelling } from '../../program/keywords.ts';
import type { Syntax } from '../../program/syntax.ts';
import type { Span } from './lexer.ts';

export interface FoundKeyword extends Span {
  keyword: Spelling;
}

/** Whether keywords are found anywhere, even inside a name, and not only as whole words. */
export function readsCrunchedText(syntax: Syntax): boolean {
  return syntax.keywordAt(toBytes('FORI'), 0) !== undefined;
}

/** The keywords that a dialect which reads crunched text would find starting in a stretch of `text`. */
export function keywordsIn(keywords: Keywords, text: string, { from, to }: Span): FoundKeyword[] {
  // One more character, for the bracket of TAB( and SPC(.
  const bytes = toBytes(text.slice(from, to + 1));
  const found: FoundKeyword[] = [];
  for (let at = 0; at < to - from;) {
    const { token = 0, length = 1 } = keywords.speltAt(bytes, at) ?? {};
    const keyword = keywords.spellingOf(token);
    if (keyword) found.push({ keyword, from: from + at, to: from + at + length });
    if (keyword === 'REM' || keyword === 'DATA') break;
    at += length;
  }
  return found;
}
