import { Char, isLetter } from '../characters.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { Memory } from '../memory/memory.ts';
import { type Name, type Names, SUFFIX_TYPES } from '../memory/names.ts';
import type { ValueType } from '../numbers/types.ts';
import type { Spelling } from './keywords.ts';
import { endOfStatement, skipBlanks } from './scan.ts';
import type { Syntax } from './syntax.ts';
import { isLineReference, tokenAt, tokenSize } from './tokens.ts';

/** The type that a name without a suffix has, for each letter from A. */
export type DefaultTypes = readonly ValueType[];

/** What a cursor must know to read a machine's text. */
export interface Vocabulary {
  readonly dialect: Syntax;
  readonly memory: Memory;
  readonly names: Names;
  readonly defaultTypes: DefaultTypes;
}

/** Reads tokenised text in memory. A word is a keyword's spelling, or a character that is stored as itself. */
export class Cursor {
  readonly bytes: Uint8Array;
  readonly defaultTypes: DefaultTypes;

  constructor(
    private readonly vocabulary: Vocabulary,
    public at: number,
  ) {
    this.bytes = vocabulary.memory.bytes;
    this.defaultTypes = vocabulary.defaultTypes;
  }

  /** The keyword that stands next, if one does. */
  get keyword(): Spelling | undefined {
    return this.vocabulary.dialect.keywords.spellingOf(this.peek());
  }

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

  sees(word: string): boolean {
    return (
      this.peek() === (this.vocabulary.dialect.keywords.tokenOf(word) ?? (word.length === 1 && word.charCodeAt(0)))
    );
  }

  accept(word: string): boolean {
    if (!this.sees(word)) return false;
    this.advance();
    return true;
  }

  expect(word: string): void {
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
    const { dialect, names } = this.vocabulary;
    const { stem, end } = dialect.names.read(this.bytes, this.at);
    const suffixType = SUFFIX_TYPES[String.fromCharCode(this.bytes[end])];
    this.at = suffixType ? end + 1 : end;
    return names.of(stem, suffixType ?? this.defaultTypes[stem.charCodeAt(0) - 0x41]);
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
