import { BasicError, ErrorCode } from '../../errors.ts';
import { signedByte } from '../decimal.ts';
import { DigitReader, EXACT_BELOW, shortWhole } from '../digit-reader.ts';
import { Scanner } from '../scanner.ts';
import type { NumberRead, ReadMode } from '../system.ts';
import { DOUBLE, INTEGER, type NumberType, SINGLE, type Warn } from '../types.ts';
import { warnOnce } from '../warnings.ts';
import { doubleToSingle } from './convert.ts';
import { scaleByPowerOfTen, timesTen } from './decimal-scale.ts';
import { addDouble } from './double-add.ts';
import { findRadix, readHex, readOctal } from './read-radix.ts';
import { residue } from './residue.ts';
import { overflow } from './warnings.ts';

const LARGEST_DOUBLE_EXPONENT = 308;
const LONG_SINGLE_EXPONENT = 50;

/**
 * Reads the number at `start`; text that is no number gives 0. A sign or a hex digit is not looked for after a
 * leading blank, so VAL(" -5") is 0: INPUT and READ skip blanks first.
 */
export function readNumber(
  bytes: Uint8Array,
  start: number,
  end: number,
  mode: ReadMode,
  warn: Warn,
): NumberRead<number> {
  const whole = mode === 'double' ? shortWhole(bytes, start, end) : undefined;
  if (whole !== undefined) {
    // Each digit after the first takes a product of doubles.
    residue.present ||= whole >= 10;
    return { type: DOUBLE, value: whole, end, radix: 10 };
  }
  const text = new Scanner(bytes, start, end);
  const radix = findRadix(text);
  if (radix !== 10) {
    const value = radix === 16 ? readHex(text) : readOctal(text);
    return { type: INTEGER, value, end: text.at, radix };
  }
  const decimal = new DecimalReader(text, mode === 'double' ? DOUBLE : INTEGER, warnOnce(warn));
  decimal.read();
  if (mode === 'constant') text.giveBackBlanks();
  return { type: decimal.type, value: decimal.value, end: text.at, radix };
}

class DecimalReader extends DigitReader {
  value = 0;

  read(): void {
    const negative = this.readSign();
    const places = this.readDigits();
    const exponent = this.readEnding();
    if (this.type !== DOUBLE) {
      this.value = scaleByPowerOfTen(this.value, signedByte(exponent - places), SINGLE, this.warn);
    } else if (exponent > LARGEST_DOUBLE_EXPONENT) {
      // The digits and the sign count for nothing here.
      this.value = overflow(1, DOUBLE, this.warn);
      return;
    } else if (exponent < -LARGEST_DOUBLE_EXPONENT) this.value = 0;
    else this.value = scaleByPowerOfTen(this.value, exponent - places, DOUBLE, this.warn);
    if (negative) this.value = 0 - this.value;
    if (this.type === SINGLE && this.value === -32768) this.type = INTEGER;
  }

  protected appendDigit(digit: number): void {
    if (this.value >= 1e6) this.type = DOUBLE;
    if (this.value >= EXACT_BELOW) {
      this.value = addDouble(digit, timesTen(this.value, DOUBLE, this.warn), this.warn);
      return;
    }
    if (this.type === DOUBLE) residue.present ||= this.value > 0;
    this.value = this.value * 10 + digit;
    if (this.type !== DOUBLE && this.value > 32767) this.type = SINGLE;
  }

  /** Reads a type suffix or an exponent, and gives the exponent. */
  private readEnding(): number {
    const { text } = this;
    const letter = text.current;
    // The E may begin ELSE or EQV.
    if (letter === 'D' || (letter === 'E' && text.peek() !== 'L' && text.peek() !== 'Q')) {
      this.convertTo(letter === 'D' ? DOUBLE : SINGLE);
      return this.readExponent(this.type === SINGLE ? LONG_SINGLE_EXPONENT : undefined);
    }
    if (text.accept('#')) this.convertTo(DOUBLE);
    else if (text.accept('!')) this.convertTo(SINGLE);
    else if (text.accept('%') && this.type !== INTEGER) throw new BasicError(ErrorCode.Syntax);
    return 0;
  }

  private convertTo(type: NumberType): void {
    if (this.type === DOUBLE && type === SINGLE) this.value = doubleToSingle(this.value, this.warn);
    this.type = type;
  }
}
