import { padded, type Decimal } from '../decimal.ts';
import { DOUBLE, type NumberType } from '../types.ts';
import { silent } from '../warnings.ts';
import { TEN_TO_50 } from './decimal-scale.ts';
import { divideDouble, multiplyDouble } from './double.ts';
import { MAX_DOUBLE, MAX_SINGLE, MIN_DOUBLE, MIN_SINGLE } from './range.ts';
import { residue } from './residue.ts';

/** The first double that is taken to have 16 digits. */
const DOUBLE_UPPER_BOUND = 999999999999999.6;
const DOUBLE_LOWER_BOUND = 99999999999999.97;
const SINGLE_UPPER_BOUND = 1e7;
const SINGLE_LOWER_BOUND = 999999.9375;

const SINGLE_TOO_LARGE = Math.fround(1e16);

/** The size of a value for printing: denormals are zero, and infinities and NaNs the largest number. */
function printableSize(value: number, type: NumberType): number {
  const size = Math.abs(value);
  if (size < (type === DOUBLE ? MIN_DOUBLE : MIN_SINGLE)) return 0;
  const largest = type === DOUBLE ? MAX_DOUBLE : MAX_SINGLE;
  return size <= largest ? size : largest;
}

/** A number scaled to 7 or 15 digits before its point, by tens, with rounding at every step. */
export class IeeeDecimal implements Decimal {
  readonly sign: number;
  readonly count: number;
  readonly letter: 'E' | 'D';
  readonly isTooLargeForField: boolean;
  exponent = 0;
  private readonly scaled: number;

  constructor(value: number, type: NumberType) {
    const size = printableSize(value, type);
    const isDouble = type === DOUBLE;
    this.sign = size === 0 ? 0 : value < 0 ? -1 : 1;
    this.count = isDouble ? 15 : 7;
    this.letter = isDouble ? 'D' : 'E';
    this.isTooLargeForField = size >= (isDouble ? DOUBLE_UPPER_BOUND : SINGLE_TOO_LARGE);
    this.scaled = size === 0 ? 0 : isDouble ? this.scaleDouble(size) : this.scaleSingle(size);
  }

  /** A single writes a carry as `10`, and a double as `:`. */
  digits(dropped: number): string {
    let { scaled } = this;
    if (this.letter === 'E') {
      for (; dropped > 0; dropped--) scaled = Math.fround(scaled / 10);
      return padded(Math.fround(scaled + 0.5), 7);
    }
    for (; dropped > 0; dropped--) scaled /= 10;
    residue.present = false;
    const whole = Math.floor(scaled + 0.5);
    if (whole >= 1e15) return ':00000000000000';
    // Two small integers turn into text faster than one large one.
    const high = Math.floor(whole / 1e8);
    return padded(high, 7) + padded(whole - high * 1e8, 8);
  }

  private scaleSingle(scaled: number): number {
    for (; scaled < SINGLE_LOWER_BOUND; this.exponent--) scaled = Math.fround(scaled * 10);
    for (; scaled >= SINGLE_UPPER_BOUND; this.exponent++) scaled = Math.fround(scaled / 10);
    return scaled;
  }

  private scaleDouble(scaled: number): number {
    for (; scaled < 2 ** -169; this.exponent -= 50) scaled = multiplyDouble(scaled, TEN_TO_50, silent);
    for (; scaled < 2 ** 17; this.exponent -= 10) scaled = multiplyDouble(scaled, 1e10, silent);
    while (scaled >= DOUBLE_UPPER_BOUND) {
      for (; scaled >= 2 ** 224; this.exponent += 50) scaled = divideDouble(scaled, TEN_TO_50, silent);
      for (; scaled >= 2 ** 91; this.exponent += 10) scaled = divideDouble(scaled, 1e10, silent);
      scaled /= 10;
      this.exponent++;
      if (scaled < DOUBLE_UPPER_BOUND) return scaled;
    }
    for (; scaled < DOUBLE_LOWER_BOUND; this.exponent--) scaled *= 10;
    return scaled;
  }
}
