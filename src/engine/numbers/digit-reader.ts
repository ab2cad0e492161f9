import { Char } from '../characters.ts';
import { BasicError, ErrorCode } from '../errors.ts';
import { isDigit, type Scanner } from './scanner.ts';
import { INTEGER, SINGLE, type NumberType, type Warn } from './types.ts';

/** An exponent's sign may also be the byte that stands for it in a stored program. */
const PLUS_TOKEN = '\xf2';
const MINUS_TOKEN = '\xf3';
/** A double below this takes another digit with no rounding. */
export const EXACT_BELOW = 1e14;
const MOST_QUICK_DIGITS = 9;

/** The parts of a decimal number's text that every BASIC here reads alike. */
export abstract class DigitReader {
  protected readonly text: Scanner;
  protected readonly warn: Warn;
  type: NumberType;

  constructor(text: Scanner, type: NumberType, warn: Warn) {
    this.text = text;
    this.type = type;
    this.warn = warn;
  }

  protected abstract appendDigit(digit: number): void;

  /** Whether the sign, if there is one, is a minus. */
  protected readSign(): boolean {
    const negative = this.text.accept('-');
    if (!negative) this.text.accept('+');
    return negative;
  }

  /** Gathers all the digits as one whole number, and gives how many of them follow the point. */
  protected readDigits(): number {
    let places = 0;
    let afterPoint = false;
    for (let character = this.text.skipBlanks(); ; character = this.text.advance()) {
      if (isDigit(character)) {
        this.appendDigit(character.charCodeAt(0) - 0x30);
        if (afterPoint) places++;
      } else if (character === '.' && !afterPoint) {
        afterPoint = true;
        if (this.type === INTEGER) this.type = SINGLE;
      } else return places;
    }
  }

  /** Reads on from an exponent's letter. One of three digits or more is taken as `long`, if that is given. */
  protected readExponent(long?: number): number {
    const { text } = this;
    const sign = text.advance();
    const negative = sign === '-' || sign === MINUS_TOKEN;
    if (negative || sign === '+' || sign === PLUS_TOKEN) text.advance();
    let exponent = 0;
    for (let digit = text.current; isDigit(digit); digit = text.advance()) {
      exponent = long && exponent >= 10 ? long : exponent * 10 + Number(digit);
    }
    return negative ? -exponent : exponent;
  }
}

/** The value of a text that is only a few digits, as most of VAL's are. One blank may lead, as STR$ gives it. */
export function shortWhole(bytes: Uint8Array, start: number, end: number): number | undefined {
  if (end - start > MOST_QUICK_DIGITS) return undefined;
  let whole = 0;
  for (let at = bytes[start] === Char.space ? start + 1 : start; at < end; at++) {
    const digit = bytes[at] - 0x30;
    if (digit >>> 0 > 9) return undefined;
    whole = whole * 10 + digit;
  }
  return whole;
}

export function isHexDigit(character: string): boolean {
  const code = character.charCodeAt(0);
  return isDigit(character) || (code >= 0x41 && code <= 0x46);
}

function signed(word: number): number {
  return (word << 16) >> 16;
}

/** Up to four digits, as an integer. Unlike in other numbers, a blank ends them. */
export function readHexDigits(text: Scanner): number {
  let value = 0;
  for (let count = 0; isHexDigit(text.current); count++, text.at++) {
    if (count === 4) throw new BasicError(ErrorCode.Overflow);
    value = value * 16 + parseInt(text.current, 16);
  }
  return signed(value);
}

export function readOctalDigits(text: Scanner): number {
  let value = 0;
  for (let digit = text.skipBlanks(); isDigit(digit); digit = text.advance()) {
    if (digit > '7') throw new BasicError(ErrorCode.Syntax);
    value = value * 8 + Number(digit);
    if (value > 0xffff) throw new BasicError(ErrorCode.Overflow);
  }
  return signed(value);
}
