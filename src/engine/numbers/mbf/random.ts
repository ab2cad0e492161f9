import { singleBits } from '../bits.ts';
import { ShufflingGenerator } from '../random.ts';
import { decodeSingle, encodeSingle } from './layout.ts';
import { NUDGE, round, sum } from './single.ts';

/** Beside a product this large, every addend is ignored. */
const OUTWEIGHS_ADDENDS = 2;

export class RandomGenerator extends ShufflingGenerator {
  protected encode(x: number): number {
    return encodeSingle(x);
  }

  protected decode(bits: number): number {
    return decodeSingle(bits);
  }

  protected isZero(x: number): boolean {
    return x === 0;
  }

  protected mix(last: number, multiplier: number, addend: number): number {
    const product = last * (multiplier * NUDGE);
    if (Math.abs(product) < OUTWEIGHS_ADDENDS) return encodeSingle(sum(Math.fround(product), addend));
    // Storing an IEEE single rounds and encodes in one step. Its exponent is 2 less, and its sign is on top.
    const bits = singleBits(product);
    return (((bits >> 23) + 2) << 24) | ((bits >>> 31) << 23) | (bits & 0x7fffff);
  }

  protected fractionOf(significand: number, bits: number): number {
    return round(((significand << 8) | (bits >>> 24)) >>> 0) * 2 ** -32;
  }
}
