/** Ways of stepping over tokenised text without running it. */
import { Char, isBlank } from '../characters.ts';
import { Token, tokenSize } from './tokens.ts';

export function skipBlanks(text: Uint8Array, at: number): number {
  while (isBlank(text[at])) at++;
  return at;
}

/** The address of a literal's closing quote, or of the line's end if it has none. */
export function endOfLiteral(text: Uint8Array, openingQuote: number): number {
  let at = openingQuote + 1;
  while (text[at] && text[at] !== Char.quote) at++;
  return at;
}

/** The address after the token or string literal at `at`. */
export function afterToken(text: Uint8Array, at: number): number {
  if (text[at] !== Char.quote) return at + tokenSize(text[at]);
  const end = endOfLiteral(text, at);
  return text[end] ? end + 1 : end;
}

/** The address of the zero that ends the line. */
export function endOfLine(text: Uint8Array, at: number): number {
  while (text[at]) at = afterToken(text, at);
  return at;
}

/** The address of the next colon or line end. A colon in a remark counts, but no keyword can follow it. */
export function endOfStatement(text: Uint8Array, at: number): number {
  while (text[at] && text[at] !== Char.colon) at = afterToken(text, at);
  return at;
}

/**
 * A statement's address is that of the separator before it: a colon, or the zero that ends the line before.
 * This gives the address of its first token, or -1 where the text ends instead.
 */
export function firstToken(text: Uint8Array, separator: number): number {
  if (text[separator]) return skipBlanks(text, separator + 1);
  return text[separator + 1] || text[separator + 2] ? skipBlanks(text, separator + 5) : -1;
}

/** The ELSE token that answers an IF whose condition ends at `at`, or else the line's end. */
export function findElse(text: Uint8Array, at: number): number {
  for (let openIfs = 1; text[at]; at = afterToken(text, at)) {
    if (text[at] === Token.IF) openIfs++;
    else if (text[at] === Token.ELSE && --openIfs === 0) return at;
  }
  return at;
}
