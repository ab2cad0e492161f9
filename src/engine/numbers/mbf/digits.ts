import { powerOfTwo } from '../bits.ts';
import { padded, type Decimal } from '../decimal.ts';
import { DOUBLE, type NumberType } from '../types.ts';
import { silent } from '../warnings.ts';
import { ONE_HALF, WHOLE_EXPONENT } from './convert.ts';
import { addAlike } from './double-add.ts';
import { multiplyDouble } from './double.ts';
import { EXPONENT_OF_ONE } from './layout.ts';
import { round } from './single.ts';
import { doubleTimesTen } from './tens.ts';
import { absDouble, compareDouble, decodeDouble, HALF_BITS, signOfDouble, singleToDouble, type Wide } from './wide.ts';

export interface DigitRules {
  /** A double is multiplied by ten while it is below this, which is a little under 1D15. */
  leastScaledDouble: Wide;
  tenth: (x: Wide) => Wide;
}

const SINGLE_LOWER_BOUND = Math.fround(99999.945);
const SINGLE_UPPER_BOUND = 999999.5;
/** 1D16 - .5 */
const DOUBLE_UPPER_BOUND = decodeDouble(0xb60e1bc9, 0xbf03fffe);
const TEN_TO_10 = singleToDouble(1e10);
const TEN_TO_16 = singleToDouble(1e16);

/** A number scaled to 6 or 16 digits before its point, by tens, with rounding at every step. */
export function toDecimal(rules: DigitRules, value: number | Wide, type: NumberType): Decimal {
  return type === DOUBLE ? new DoubleDecimal(value as Wide, rules) : new SingleDecimal(value as number);
}

class SingleDecimal implements Decimal {
  readonly count = 6;
  readonly letter = 'E';
  readonly sign: number;
  readonly exponent: number;
  readonly isTooLargeForField: boolean;
  private readonly scaled: number;

  constructor(value: number) {
    let scaled = Math.abs(value);
    let exponent = 0;
    this.sign = Math.sign(value);
    this.isTooLargeForField = scaled >= Math.fround(1e16);
    for (; scaled > 0 && scaled < SINGLE_LOWER_BOUND; exponent--) scaled = round(scaled * 10);
    for (; scaled >= SINGLE_UPPER_BOUND; exponent++) scaled = Math.fround(scaled / 10);
    this.scaled = scaled;
    this.exponent = exponent;
  }

  digits(dropped: number): string {
    let { scaled } = this;
    for (; dropped > 0; dropped--) scaled = Math.fround(scaled / 10);
    return padded(round(scaled + 0.5), this.count);
  }
}

class DoubleDecimal implements Decimal {
  readonly count = 16;
  readonly letter = 'D';
  readonly sign: number;
  readonly exponent: number;
  readonly isTooLargeForField: boolean;
  private readonly scaled: Wide;
  private readonly rules: DigitRules;

  constructor(value: Wide, rules: DigitRules) {
    let scaled = absDouble(value);
    let exponent = 0;
    this.sign = signOfDouble(value);
    this.isTooLargeForField = compareDouble(scaled, TEN_TO_16) >= 0;
    if (this.sign !== 0) {
      for (; scaled.exponent < EXPONENT_OF_ONE + 16; exponent -= 10) scaled = multiplyDouble(scaled, TEN_TO_10, silent);
      const isLarge = compareDouble(scaled, DOUBLE_UPPER_BOUND) >= 0;
      for (; compareDouble(scaled, DOUBLE_UPPER_BOUND) >= 0; exponent++) scaled = rules.tenth(scaled);
      for (; !isLarge && compareDouble(scaled, rules.leastScaledDouble) < 0; exponent--)
        scaled = doubleTimesTen(scaled, silent);
    }
    this.scaled = scaled;
    this.exponent = exponent;
    this.rules = rules;
  }

  digits(dropped: number): string {
    let { scaled } = this;
    for (; dropped > 0; dropped--) scaled = this.rules.tenth(scaled);
    const { exponent, high, low } = addAlike(scaled, ONE_HALF, silent);
    // The whole part can pass 2^53, so its two halves are divided by 1E8 apart.
    const scale = powerOfTwo(exponent - WHOLE_EXPONENT);
    const upper = Math.floor(high * 2 ** HALF_BITS * scale);
    const estimate = Math.floor(upper / 1e8);
    const rest = upper - estimate * 1e8 + Math.floor(low * scale);
    const carry = Math.floor(rest / 1e8);
    const first = estimate + carry;
    // If rounding carries, the first digit is ten, which is written as a colon.
    return first === 1e8 ? ':'.padEnd(this.count, '0') : padded(first, 8) + padded(rest - carry * 1e8, 8);
  }
}
