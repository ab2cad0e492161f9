import { BasicError, ErrorCode } from '../../errors.ts';
import { signedByte } from '../decimal.ts';
import { isDigit, Scanner } from '../scanner.ts';
import { DOUBLE, INTEGER, SINGLE, type NumberType, type Warn } from '../types.ts';
import { warnOnce } from '../warnings.ts';
import { doubleToSingle, roundDouble, roundSingle } from './convert.ts';
import { addAlike } from './double-add.ts';
import { readAfterAmpersand } from './read-radix.ts';
import { limitSingle } from './single.ts';
import { doubleTimesTen, singleTenth } from './tens.ts';
import { negateDouble, singleToDouble, type Wide, ZERO } from './wide.ts';

export interface ReadingRules {
  /** Whether `1e2` and `&hff` are numbers. */
  acceptsLowerCase: boolean;
  /** Whether VAL looks for a sign or `&` after blanks. */
  skipsLeadingBlanks: boolean;
  /** An E before one of these letters begins a keyword, not an exponent. */
  lettersAfterKeywordE: string;
  /** Whether a number that is already a double stays one at an E. */
  keepsDoubleAtE: boolean;
  /** Whether `%` rounds any number to an integer. Otherwise it is a syntax error after any other type. */
  roundsAtPercent: boolean;
  /** What an exponent of three digits or more counts as. */
  longExponent: number;
  tenth: (x: Wide) => Wide;
}

export type ReadMode = 'constant' | 'single' | 'double';

export interface NumberRead {
  type: NumberType;
  value: number | Wide;
  end: number;
  radix: 8 | 10 | 16;
}

const PLUS_TOKEN = '\xf2';
const MINUS_TOKEN = '\xf3';

/** Reads the number at `start`; text that is no number gives 0. */
export function readNumber(
  rules: ReadingRules,
  bytes: Uint8Array,
  start: number,
  end: number,
  mode: ReadMode,
  warn: Warn,
): NumberRead {
  const text = new Scanner(bytes, start, end, rules.acceptsLowerCase);
  if (rules.skipsLeadingBlanks) text.skipBlanks();
  if (text.current === '&') return { type: INTEGER, ...readAfterAmpersand(text), end: text.at };
  const decimal = new DecimalReader(rules, text, mode === 'double' ? DOUBLE : INTEGER, warnOnce(warn));
  decimal.read();
  if (mode === 'constant') text.giveBackBlanks();
  return {
    type: decimal.type,
    value: decimal.type === DOUBLE ? decimal.wide : decimal.narrow,
    end: text.at,
    radix: 10,
  };
}

class DecimalReader {
  private readonly rules: ReadingRules;
  private readonly text: Scanner;
  private readonly warn: Warn;
  type: NumberType;
  /** The value while it is an integer or a single. */
  narrow = 0;
  wide = ZERO;

  constructor(rules: ReadingRules, text: Scanner, type: NumberType, warn: Warn) {
    this.rules = rules;
    this.text = text;
    this.type = type;
    this.warn = warn;
  }

  read(): void {
    const negative = this.text.accept('-');
    if (!negative) this.text.accept('+');
    const places = this.readDigits();
    const isInteger = this.text.accept('%');
    if (isInteger && this.type !== INTEGER && !this.rules.roundsAtPercent) throw new BasicError(ErrorCode.Syntax);
    this.scale(signedByte((isInteger ? 0 : this.readEnding()) - places));
    if (negative) this.negate();
    if (isInteger && this.type !== INTEGER) {
      this.narrow = this.type === DOUBLE ? roundDouble(this.wide, this.warn) : roundSingle(this.narrow);
      this.type = INTEGER;
    }
  }

  /** Gathers all the digits as one whole number, and gives how many of them follow the point. */
  private readDigits(): number {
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

  private appendDigit(digit: number): void {
    if (this.narrow >= 1e6) this.convertTo(DOUBLE);
    if (this.type === DOUBLE) {
      this.wide = addAlike(singleToDouble(digit), doubleTimesTen(this.wide, this.warn), this.warn);
    } else {
      this.narrow = this.narrow * 10 + digit;
      if (this.narrow > 32767) this.type = SINGLE;
    }
  }

  /** Reads `#`, `!` or an exponent, and gives the exponent. */
  private readEnding(): number {
    const { text, rules } = this;
    const letter = text.current;
    if (letter === 'D' || (letter === 'E' && !rules.lettersAfterKeywordE.includes(text.peek()))) {
      if (letter === 'D') this.convertTo(DOUBLE);
      else if (this.type !== DOUBLE || !rules.keepsDoubleAtE) this.convertTo(SINGLE);
      return this.readExponent();
    }
    if (text.accept('#')) this.convertTo(DOUBLE);
    else if (text.accept('!')) this.convertTo(SINGLE);
    return 0;
  }

  private convertTo(type: NumberType): void {
    if (this.type === DOUBLE && type !== DOUBLE) this.narrow = doubleToSingle(this.wide, this.warn);
    if (this.type !== DOUBLE && type === DOUBLE) this.wide = singleToDouble(this.narrow);
    this.type = type;
  }

  private readExponent(): number {
    const { text } = this;
    const sign = text.advance();
    const negative = sign === '-' || sign === MINUS_TOKEN;
    if (negative || sign === '+' || sign === PLUS_TOKEN) text.advance();
    let exponent = 0;
    for (let digit = text.current; isDigit(digit); digit = text.advance()) {
      exponent = exponent >= 10 ? this.rules.longExponent : exponent * 10 + Number(digit);
    }
    return negative ? -exponent : exponent;
  }

  private scale(exponent: number): void {
    if (this.type === DOUBLE) {
      for (; exponent > 0; exponent--) this.wide = doubleTimesTen(this.wide, this.warn);
      for (; exponent < 0; exponent++) this.wide = this.rules.tenth(this.wide);
    } else {
      for (; exponent > 0; exponent--) this.narrow = limitSingle(this.narrow * 10, this.warn);
      for (; exponent < 0; exponent++) this.narrow = singleTenth(this.narrow);
    }
  }

  private negate(): void {
    if (this.type === DOUBLE) this.wide = negateDouble(this.wide);
    else this.narrow = 0 - this.narrow;
    if (this.type === SINGLE && this.narrow === -32768) this.type = INTEGER;
  }
}
