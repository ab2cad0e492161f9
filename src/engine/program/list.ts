import { formatNumber } from '../numbers/format.ts';
import { decodeConstant } from './constants.ts';
import { skipBlanks } from './scan.ts';
import { Char, Constant, isConstant, spellingOf, Token, tokenAt, tokenSize } from './tokens.ts';

export interface ProgramLine {
  number: number;
  tokens: Uint8Array;
}

/** What LIST shows after a line's number. A token is spelt out wherever it stands, even if POKEd into a string. */
export function listTokens(tokens: Uint8Array): string {
  let text = '';
  for (let at = 0; tokens[at]; at += tokenSize(tokens[at])) {
    const byte = tokens[at];
    if (isConstant(byte)) {
      const digits = digitsOf(tokens, at);
      // The original drops a constant that follows another, yet marks the first with the second's type.
      const following = skipBlanks(tokens, at + tokenSize(byte));
      if (isConstant(tokens[following])) at = following;
      text += marked(digits, tokens[at]);
    } else if (!isHidden(tokens, at)) {
      text += byte < 0x80 ? String.fromCharCode(byte) : (spellingOf(tokenAt(tokens, at)) ?? '?');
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

function digitsOf(tokens: Uint8Array, at: number): string {
  const { type, value } = decodeConstant(tokens, at);
  if (tokens[at] === Constant.hex) return (value & 0xffff).toString(16).toUpperCase();
  return tokens[at] === Constant.octal ? (value & 0xffff).toString(8) : formatNumber(value, type).trimStart();
}

/** A type is marked only where the digits alone would be read as another. */
function marked(digits: string, kind: number): string {
  if (kind === Constant.hex) return `0${digits}H`;
  if (kind === Constant.octal) return `${digits}Q`;
  if (/[DE]/.test(digits)) return digits;
  if (kind === Constant.double) return `${digits}#`;
  return kind === Constant.single && !digits.includes('.') ? `${digits}!` : digits;
}

export function listLine({ number, tokens }: ProgramLine): string {
  return `${number} ${listTokens(tokens)}`;
}

/** A line feed inside a line is listed with the return that a terminal needs, and a NUL for its time. */
export function withContinuations(text: string): string {
  return text.replaceAll('\n', '\n\r\0');
}

/** A program as hosts see it: a newline between lines, and a vertical tab for a line feed inside one. */
export function toListing(lines: readonly ProgramLine[]): string {
  return lines.map((line) => listLine(line).replaceAll('\n', '\v')).join('\n');
}

/** The typed lines that a host's listing stands for. */
export function fromListing(listing: string): string[] {
  return listing.split(/\r?\n/).map((line) => line.replaceAll('\v', '\n'));
}
