import { toText } from '../bytes.ts';
import { formatNumber } from '../numbers/format.ts';
import { decodeConstant } from './constants.ts';
import { afterToken, endOfStatement, skipBlanks } from './scan.ts';
import { Char, Constant, isConstant, spellingOf, Token, tokenAt } from './tokens.ts';

export interface ProgramLine {
  number: number;
  tokens: Uint8Array;
}

/** What LIST shows after a line's number. */
export function listTokens(tokens: Uint8Array): string {
  let text = '';
  for (let at = 0; tokens[at];) {
    const byte = tokens[at];
    const isApostrophe = byte === Char.colon && tokens[at + 1] === Token.REM && tokens[at + 2] === Token["'"];
    if (isApostrophe) return `${text}'${toText(tokens, at + 3)}`;
    if (byte === Token.REM) return `${text}REM${toText(tokens, at + 1)}`;

    // The original drops a constant that follows another, yet marks the first with the second's type.
    const following = isConstant(byte) ? skipBlanks(tokens, afterToken(tokens, at)) : at;
    const last = isConstant(tokens[following]) ? following : at;
    const end = byte === Token.DATA ? endOfData(tokens, at) : afterToken(tokens, last);
    if (byte === Token.DATA) text += `DATA${toText(tokens, at + 1, end)}`;
    else if (isConstant(byte)) text += marked(digitsOf(tokens, at), tokens[last]);
    else if (byte >= 0x80) text += spellingOf(tokenAt(tokens, at)) ?? '?';
    else if (byte !== Char.colon || tokens[at + 1] !== Token.ELSE) text += toText(tokens, at, end);
    at = end;
  }
  return text;
}

function endOfData(tokens: Uint8Array, at: number): number {
  return Math.min(endOfStatement(tokens, at), tokens.length);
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
