import { wordAt } from '../bytes.ts';
import { Char } from '../characters.ts';
import { decodeConstant } from './constants.ts';
import { skipBlanks } from './scan.ts';
import type { Syntax } from './syntax.ts';
import { Constant, isConstant, Token, tokenAt, tokenSize } from './tokens.ts';

export interface ProgramLine {
  number: number;
  tokens: Uint8Array;
}

/** What LIST shows after a line's number. */
export function listTokens(syntax: Syntax, tokens: Uint8Array): string {
  return syntax.list(syntax, tokens);
}

/** Lists with no blanks but the stored ones. A token is spelt out wherever it stands, even if POKEd into a string. */
export function listAsStored(syntax: Syntax, tokens: Uint8Array): string {
  let text = '';
  for (let at = 0; tokens[at]; at += tokenSize(tokens[at])) {
    const byte = tokens[at];
    if (isConstant(byte)) {
      const digits = digitsOf(syntax, tokens, at);
      // The original drops a constant that follows another, yet marks the first with the second's type.
      const following = skipBlanks(tokens, at + tokenSize(byte));
      if (isConstant(tokens[following])) at = following;
      text += marked(syntax, digits, tokens[at]);
    } else if (!isHidden(tokens, at)) {
      text += byte < 0x80 ? String.fromCharCode(byte) : (syntax.keywords.spellingOf(tokenAt(tokens, at)) ?? '?');
    }
  }
  return text;
}

/** ELSE is stored after a colon, and an apostrophe after a colon and REM. */
function isHidden(tokens: Uint8Array, at: number): boolean {
  if (tokens[at] === Char.colon)
    return tokens[at + 1] === Token.ELSE || (tokens[at + 1] === Token.REM && isHidden(tokens, at + 1));
  return tokens[at] === Token.REM && tokens[at + 1] === Token["'"];
}

export function digitsOf({ numbers }: Syntax, tokens: Uint8Array, at: number): string {
  const radix = tokens[at] === Constant.hex ? 16 : 8;
  if (radix === 16 || tokens[at] === Constant.octal)
    return wordAt(tokens, at + 1)
      .toString(radix)
      .toUpperCase();
  const { type, value } = decodeConstant(numbers, tokens, at);
  return numbers.formatNumber(value, type).trimStart();
}

/** A type is marked only where the digits alone would be read as another. */
export function marked(syntax: Syntax, digits: string, kind: number): string {
  if (kind === Constant.hex) return syntax.spellHex(digits);
  if (kind === Constant.octal) return syntax.spellOctal(digits);
  if (/[DE]/.test(digits)) return digits;
  if (kind === Constant.double) return `${digits}#`;
  return kind === Constant.single && !digits.includes('.') ? `${digits}!` : digits;
}

/** A line as LIST shows it and SAVE writes it. */
export function numbered(syntax: Syntax, number: number, text: string): string {
  const blank = syntax.tabReplacesBlank && text.startsWith('\t') ? '' : ' ';
  return `${number}${blank}${withContinuations(syntax, text)}`;
}

/** Text as it is listed, with what must follow each line feed inside it. */
export function withContinuations({ continuation }: Pick<Syntax, 'continuation'>, text: string): string {
  return text.replaceAll('\n', continuation);
}

/** A program as hosts see it: a newline between lines, and a vertical tab for a line feed inside one. */
export function toListing(syntax: Syntax, lines: readonly ProgramLine[]): string {
  return lines.map(({ number, tokens }) => `${number} ${listTokens(syntax, tokens).replaceAll('\n', '\v')}`).join('\n');
}

/** The typed lines that a host's listing stands for. */
export function fromListing(listing: string): string[] {
  return listing.split(/\r?\n/).map((line) => line.replaceAll('\v', '\n'));
}
