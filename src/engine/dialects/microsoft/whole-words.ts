/** 5.21's text: a keyword counts only as a whole word, and LIST puts in the blanks that would keep it one. */
import type { Spelt } from '../../program/keywords.ts';
import { digitsOf, marked } from '../../program/list.ts';
import type { Syntax } from '../../program/syntax.ts';
import { isConstant, Token, tokenAt, tokenSize } from '../../program/tokens.ts';
import { spacedJump } from '../crunched-text.ts';
import { KEYWORDS_5 } from './keywords.ts';
import { endOfName } from './long-names.ts';

const WHILE = KEYWORDS_5.all.WHILE.token;
const PLUS = KEYWORDS_5.all['+'].token;
/** The keywords that anything may follow. */
const PREFIX = /^(?:FN|USR)$|\($/;
/** What is stored before these keywords. LIST takes back as many characters, whatever they are. */
const STORED_BEFORE: Record<string, string | undefined> = { ELSE: ':', "'": ':REM' };

export const WHOLE_WORDS = {
  splitsLongLineNumbers: true,
  shorthandIsKeyword: true,
  keywordAt,
  afterName: endOfName,
  list,
} satisfies Partial<Syntax>;

function keywordAt(text: Uint8Array, at: number): Spelt | undefined {
  const word = spacedJump(/^GO TO/i, text, at) ?? KEYWORDS_5.speltAt(text, at);
  if (!word) return spacedGosub(text, at);
  const end = at + word.length;
  if (endOfName(text, end) > end && !PREFIX.test(KEYWORDS_5.spellingOf(word.token) ?? '')) return undefined;
  return word.token === WHILE ? { ...word, follower: PLUS } : word;
}

/** The original does not look at the fourth character, takes TO for UB, and swallows the character that follows. */
function spacedGosub(text: Uint8Array, at: number): Spelt | undefined {
  const match = spacedJump(/^GO .[ \t\n]*(?:TO|UB).?/is, text, at);
  return match && { ...match, token: Token.GOSUB };
}

function list(syntax: Syntax, tokens: Uint8Array): string {
  let text = '';
  let last: 'keyword' | 'word' | 'mark' = 'mark';
  for (let at = 0; tokens[at]; at += tokenSize(tokens[at])) {
    const byte = tokens[at];
    if (byte < 0x80) {
      const isWord = isConstant(byte) || endOfName(tokens, at) > at;
      if (isWord && last === 'keyword') text += ' ';
      text += isConstant(byte) ? marked(syntax, digitsOf(syntax, tokens, at), byte) : String.fromCharCode(byte);
      last = isWord ? 'word' : 'mark';
    } else {
      const spelling = syntax.keywords.spellingOf(tokenAt(tokens, at)) ?? '?';
      text = text.slice(0, text.length - (STORED_BEFORE[spelling]?.length ?? 0));
      const isWord = /^[A-Z]/.test(spelling);
      text += isWord && last !== 'mark' ? ` ${spelling}` : spelling;
      last = isWord && !PREFIX.test(spelling) ? 'keyword' : 'mark';
      if (byte === WHILE && tokens[at + 1] === PLUS) at++;
    }
  }
  return text;
}
