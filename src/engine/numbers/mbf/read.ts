import { BasicError, ErrorCode } from '../../errors.ts';
import { signedByte } from '../decimal.ts';
import { DigitReader, EXACT_BELOW, readHexDigits, readOctalDigits, shortWhole } from '../digit-reader.ts';
import { Scanner } from '../scanner.ts';
import type { NumberRead, ReadMode } from '../system.ts';
import { DOUBLE, INTEGER, SINGLE, type NumberType, type Warn } from '../types.ts';
import { warnOnce } from '../warnings.ts';
import { doubleToSingle, roundDouble, roundSingle } from './convert.ts';
import { addAlike } from './double-add.ts';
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

/** Reads the number at `start`; text that is no number gives 0. */
export function readNumber(
  rules: ReadingRules,
  bytes: Uint8Array,
  start: number,
  end: number,
  mode: ReadMode,
  warn: Warn,
): NumberRead<Wide> {
  const whole = mode === 'double' ? shortWhole(bytes, start, end) : undefined;
  if (whole !== undefined) return { type: DOUBLE, value: singleToDouble(whole), end, radix: 10 };
  const text = new Scanner(bytes, start, end, rules.acceptsLowerCase);
  if (rules.skipsLeadingBlanks) text.skipBlanks();
  if (text.current === '&') return readAfterAmpersand(text);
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

/** Reads the likes of &HFF, &O17 and &17. */
function readAfterAmpersand(text: Scanner): NumberRead<Wide> {
  const letter = text.advance();
  if (letter === 'H' || letter === 'O') text.at++;
  const value = letter === 'H' ? readHexDigits(text) : readOctalDigits(text);
  return { type: INTEGER, value, end: text.at, radix: letter === 'H' ? 16 : 8 };
}

class DecimalReader extends DigitReader {
  private readonly rules: ReadingRules;
  /** The value while it is an integer or a single, and a double's first digits. */
  narrow = 0;
  wide = ZERO;

  constructor(rules: ReadingRules, text: Scanner, type: NumberType, warn: Warn) {
    super(text, type, warn);
    this.rules = rules;
  }

  read(): void {
    const negative = this.readSign();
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

  protected appendDigit(digit: number): void {
    if (this.narrow >= 1e6) this.convertTo(DOUBLE);
    if (this.narrow >= EXACT_BELOW) {
      this.wide = addAlike(singleToDouble(digit), doubleTimesTen(this.wide, this.warn), this.warn);
      return;
    }
    this.narrow = this.narrow * 10 + digit;
    if (this.type === DOUBLE) this.wide = singleToDouble(this.narrow);
    else if (this.narrow > 32767) this.type = SINGLE;
  }

  /** Reads `#`, `!` or an exponent, and gives the exponent. */
  private readEnding(): number {
    const { text, rules } = this;
    const letter = text.current;
    if (letter === 'D' || (letter === 'E' && !rules.lettersAfterKeywordE.includes(text.peek()))) {
      if (letter === 'D') this.convertTo(DOUBLE);
      else if (this.type !== DOUBLE || !rules.keepsDoubleAtE) this.convertTo(SINGLE);
      return this.readExponent(rules.longExponent);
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
