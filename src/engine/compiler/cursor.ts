import { ErrorCode, fail } from '../errors.ts';
import { makeName, type Name, SUFFIX_TYPES } from '../memory/names.ts';
import type { ValueType } from '../numbers/types.ts';
import { endOfStatement, skipBlanks } from '../program/scan.ts';
import type { Spelling } from '../program/keywords.ts';
import { Char, isDigit, isLetter, isLineReference, Token, tokenAt, tokenSize } from '../program/tokens.ts';

/** A keyword, or a character that is stored as itself. */
export type Word = Spelling | '(' | ')' | '[' | ']' | ',' | ';' | '.' | '"' | '#' | '$' | '%' | '!';

/** The type that a name without a suffix has, for each letter from A. */
export type DefaultTypes = readonly ValueType[];

/** Reads tokenised text. Blanks count for nothing, even inside names. */
export class Cursor {
  constructor(
    readonly bytes: Uint8Array,
    public at: number,
    readonly defaultTypes: DefaultTypes,
  ) {}

  /** The next token or character, at which `at` then stands. */
  peek(): number {
    this.at = skipBlanks(this.bytes, this.at);
    return tokenAt(this.bytes, this.at);
  }

  advance(): number {
    const token = this.peek();
    this.at += tokenSize(this.bytes[this.at]);
    return token;
  }

  sees(word: Word): boolean {
    return this.peek() === (Token[word as Spelling] ?? word.charCodeAt(0));
  }

  accept(word: Word): boolean {
    if (!this.sees(word)) return false;
    this.advance();
    return true;
  }

  expect(word: Word): void {
    if (!this.accept(word)) fail(ErrorCode.Syntax);
  }

  /** For the words that have no token: AS and BASE. */
  expectLetters(letters: string): void {
    for (const letter of letters) {
      if (this.peek() !== letter.charCodeAt(0)) fail(ErrorCode.Syntax);
      this.advance();
    }
  }

  get isAtEnd(): boolean {
    const byte = this.peek();
    return byte === 0 || byte === Char.colon;
  }

  /** Requires the statement to end here, and gives the address of the next. */
  expectEnd(): number {
    return this.isAtEnd ? this.at : fail(ErrorCode.Syntax);
  }

  /** Passes over the rest of the statement, and gives the address of the next. */
  skipStatement(): number {
    return (this.at = endOfStatement(this.bytes, this.at));
  }

  name(): Name {
    if (!isLetter(this.peek())) fail(ErrorCode.Syntax);
    const first = this.advance();
    let second = 0;
    while (isLetter(this.peek()) || isDigit(this.peek())) {
      const character = this.advance();
      second ||= character;
    }
    const suffixType = SUFFIX_TYPES[String.fromCharCode(this.peek())];
    if (suffixType) this.advance();
    return makeName(first, second, suffixType ?? this.defaultTypes[first - 0x41]);
  }

  get seesSubscripts(): boolean {
    return this.sees('(') || this.sees('[');
  }

  /** The address of the line number or line pointer that stands here, if one does. */
  lineReference(): number | undefined {
    if (!isLineReference(this.peek())) return undefined;
    const { at } = this;
    this.advance();
    return at;
  }
}
