import { singleBits, singleFromBits } from '../bits.ts';
import { ShufflingGenerator } from '../random.ts';
import { MIN_SINGLE } from './range.ts';
import { roundedSum } from './single.ts';

export class RandomGenerator extends ShufflingGenerator {
  protected encode(x: number): number {
    return singleBits(x);
  }

  protected decode(bits: number): number {
    return singleFromBits(bits);
  }

  protected isZero(x: number): boolean {
    return Math.abs(x) < MIN_SINGLE;
  }

  protected mix(last: number, multiplier: number, addend: number): number {
    return singleBits(roundedSum(last < MIN_SINGLE ? 0 : Math.fround(last * multiplier), addend));
  }

  /** (significand + guard/256) / 2^24, normalised and rounded as the original does. */
  protected fractionOf(significand: number, bits: number): number {
    let guard = (bits >> 23) & 0x7f;
    if (significand === 0 && guard === 0) return 0;
    let scale = 2 ** -24;
    for (; significand < 0x10000; scale /= 256) {
      significand = (significand << 8) | guard;
      guard &= 0x20;
    }
    // Below the guard byte's first two bits, a one is sticky: shifting turns everything after it into ones.
    const sticky = guard & 0x3f;
    const ones = sticky === 0 ? 0 : (1 << (32 - Math.clz32(sticky))) - 2 ** -16;
    return Math.fround(significand + ((guard & 0xc0) + ones) / 256) * scale;
  }
}
