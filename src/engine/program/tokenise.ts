import { toBytes, wordBytes } from '../bytes.ts';
import { Char, isBlank, isDigit, isLetter, upperCase } from '../characters.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { Warn } from '../numbers/types.ts';
import { encodeConstant } from './constants.ts';
import { skipBlanks } from './scan.ts';
import type { Syntax } from './syntax.ts';
import { Constant, FUNCTION_PREFIX, Token } from './tokens.ts';

export const LAST_LINE_NUMBER = 65529;
const MOST_TOKEN_BYTES = 314;

export interface TokenisedText {
  bytes: Uint8Array;
  /** For each byte, where in the text it came from. */
  columns: number[];
}

const BEFORE_LINE_NUMBERS = new Set<string | undefined>(
  'GOTO GOSUB THEN ELSE RESTORE RESUME RUN LIST LLIST DELETE EDIT AUTO RENUM ERL'.split(' '),
);

type LineNumberRule = Pick<Syntax, 'splitsLongLineNumbers'>;

/** Reads a line number, skipping blanks inside it. */
export function readLineNumber(
  text: Uint8Array,
  start: number,
  rule?: LineNumberRule,
): { number: number; end: number } {
  let number = 0;
  let end = start;
  for (let at = skipBlanks(text, start); isDigit(text[at]); at = skipBlanks(text, end)) {
    const longer = number * 10 + text[at] - 0x30;
    if (longer > LAST_LINE_NUMBER) {
      if (rule?.splitsLongLineNumbers) break;
      fail(ErrorCode.Syntax, `A line number cannot pass ${LAST_LINE_NUMBER}.`);
    }
    number = longer;
    end = at + 1;
  }
  return { number, end };
}

/** A typed line's number, if it has one, and where the text to tokenise starts. */
export function splitLineNumber(line: string, rule?: LineNumberRule): { number?: number; textStart: number } {
  const text = toBytes(line);
  const start = skipBlanks(text, 0);
  if (!isDigit(text[start])) return { textStart: start };
  const { number, end } = readLineNumber(text, start, rule);
  return { number, textStart: text[end] === Char.space ? end + 1 : end };
}

/** Turns the text after a line's number into the form that memory holds. */
export function tokenise(syntax: Syntax, text: string, warn: Warn = () => undefined): TokenisedText {
  return new Tokeniser(syntax, text, warn).run();
}

class Tokeniser {
  private readonly source: Uint8Array;
  private readonly bytes: number[] = [];
  private readonly columns: number[] = [];
  private at = 0;
  private digitsAre: 'a constant' | 'a line number' | 'part of a name' = 'a constant';

  constructor(
    private readonly syntax: Syntax,
    text: string,
    private readonly warn: Warn,
  ) {
    this.source = toBytes(text);
  }

  run(): TokenisedText {
    while (this.source[this.at]) {
      const byte = upperCase(this.source[this.at]);
      if (byte === Char.quote) this.literal();
      else if (byte === Char.space) this.put([byte], 1);
      else if (byte === 0x3f) this.shorthand();
      else if (isDigit(byte) || byte === Char.point || this.syntax.startsRadixConstant(this.source, this.at))
        this.number(byte);
      else if (isLetter(byte)) this.word();
      else this.symbol(byte);
    }
    return { bytes: Uint8Array.from(this.bytes), columns: this.columns };
  }

  private put(bytes: number[], length: number): void {
    for (const byte of bytes) {
      this.bytes.push(byte);
      this.columns.push(this.at);
    }
    if (this.bytes.length > MOST_TOKEN_BYTES) fail(ErrorCode.LineBufferOverflow);
    this.at += length;
  }

  private copyUntil(stop: number): void {
    while (this.source[this.at] && this.source[this.at] !== stop) this.put([this.source[this.at]], 1);
  }

  private literal(): void {
    this.put([Char.quote], 1);
    this.copyUntil(Char.quote);
    if (this.source[this.at]) this.put([Char.quote], 1);
  }

  private data(): void {
    while (this.source[this.at] && this.source[this.at] !== Char.colon) {
      if (this.source[this.at] === Char.quote) this.literal();
      else this.put([this.source[this.at]], 1);
    }
  }

  private number(first: number): void {
    const { source, at, digitsAre, syntax } = this;
    // Hex and octal are looked for even inside a name.
    const isDecimal = !syntax.startsRadixConstant(source, at);
    if (isDecimal && (digitsAre === 'part of a name' || (digitsAre === 'a line number' && first === Char.point))) {
      this.put([first], 1);
    } else if (isDecimal && digitsAre === 'a line number') {
      const { number, end } = readLineNumber(source, at, syntax);
      this.put([Constant.lineNumber, ...wordBytes(number)], end - at);
    } else {
      // An ampersand ends a name, as any mark does.
      if (digitsAre === 'part of a name' && !isDigit(first)) this.digitsAre = 'a constant';
      const constant = syntax.numbers.readNumber(source, at, source.length, 'constant', this.warn);
      this.put(encodeConstant(syntax.numbers, constant), constant.end - at);
    }
  }

  private shorthand(): void {
    if (this.syntax.shorthandIsKeyword) this.digitsAre = 'a constant';
    this.put([Token.PRINT], 1);
  }

  private name(): void {
    const { source } = this;
    this.digitsAre = 'part of a name';
    for (const end = this.syntax.afterName(source, this.at); this.at < end;) this.put([upperCase(source[this.at])], 1);
  }

  private word(): void {
    const { syntax, source, at } = this;
    const word = syntax.keywordAt(source, at);
    if (!word) return this.name();
    const { token, length, follower } = word;
    this.digitsAre = BEFORE_LINE_NUMBERS.has(syntax.keywords.spellingOf(token)) ? 'a line number' : 'a constant';
    if (token > 0xff) this.put([FUNCTION_PREFIX, token & 0xff], length);
    else if (follower) this.put([token, follower], length);
    else this.put(token === Token.ELSE ? [Char.colon, token] : [token], length);
    if (token === Token.REM) this.copyUntil(0);
    if (token === Token.DATA) this.data();
  }

  private symbol(byte: number): void {
    if (byte === Char.colon || this.digitsAre === 'part of a name') this.digitsAre = 'a constant';
    const token = this.syntax.keywords.speltAt(this.source, this.at)?.token;
    if (token === Token["'"]) {
      this.put([Char.colon, Token.REM, token], 1);
      this.copyUntil(0);
    } else {
      this.put([token ?? (byte < Char.space && !isBlank(byte) ? Char.space : byte)], 1);
    }
  }
}
