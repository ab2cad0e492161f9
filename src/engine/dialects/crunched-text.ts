import { toText } from '../bytes.ts';
import { upperCase } from '../characters.ts';
import type { Spelt } from '../program/keywords.ts';
import { listAsStored } from '../program/list.ts';
import type { Syntax } from '../program/syntax.ts';
import { Token } from '../program/tokens.ts';

const LETTER_G = 0x47;

/** Keywords are found anywhere, even inside a name, so that a program needs no blanks. */
export const CRUNCHED_TEXT = {
  splitsLongLineNumbers: false,
  shorthandIsKeyword: false,
  afterName: (_, at) => at + 1,
  list: listAsStored,
} satisfies Partial<Syntax>;

/** GOTO or GOSUB written as two words, if `spelling` matches at `at`. */
export function spacedJump(spelling: RegExp, text: Uint8Array, at: number): Spelt | undefined {
  const [match] = (upperCase(text[at]) === LETTER_G && spelling.exec(toText(text, at, text.length))) || [];
  return match ? { token: match.endsWith('B') ? Token.GOSUB : Token.GOTO, length: match.length } : undefined;
}
