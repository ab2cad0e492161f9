import type { RandomNumbers } from './system.ts';

const FIRST = Math.fround(0.81163514);
const MULTIPLIERS = Float64Array.of(
  -26514538,
  16129081,
  -11769122,
  13098250,
  -20161190,
  -10426890,
  -13483109,
  12482518,
);
const ADDENDS = Float32Array.of(4.6261817e-8, -6.841146e-8, 5.723365e-8);
/** One draw in this many is disturbed, which breaks short cycles. */
const DISTURBANCE_PERIOD = 171;

/** RND and RANDOMIZE: multiply, add, then shuffle the bytes of the result into a fraction. */
export abstract class ShufflingGenerator implements RandomNumbers {
  private last = FIRST;
  private nextMultiplier = 1;
  private nextAddend = 0;
  private draws = 0;
  private isFresh = false;

  /** The 32 bits that store a single, and the single that they store. */
  protected abstract encode(x: number): number;
  protected abstract decode(bits: number): number;
  protected abstract isZero(x: number): boolean;
  /** The stored bits of last × multiplier + addend. */
  protected abstract mix(last: number, multiplier: number, addend: number): number;
  /** The fraction made of 24 shuffled bits, with the exponent of the unshuffled `bits` after them. */
  protected abstract fractionOf(significand: number, bits: number): number;

  restart(isFresh = false): void {
    this.last = FIRST;
    this.nextMultiplier = 1;
    this.nextAddend = 0;
    this.draws = 0;
    this.isFresh = isFresh;
    if (isFresh) this.next(Math.fround(-1 - Math.random()));
  }

  /** RND(argument): the next number if positive, the last again if zero, a new sequence if negative. */
  next(argument: number): number {
    if (this.isZero(argument)) return this.last;
    if (argument < 0) {
      this.nextMultiplier = 0;
      this.nextAddend = 0;
      this.draws = -1;
      return this.draw(this.encode(argument));
    }
    const mixed = this.mix(this.last, MULTIPLIERS[this.nextMultiplier], ADDENDS[this.nextAddend]);
    this.nextMultiplier = (this.nextMultiplier + 1) & 7;
    this.nextAddend = this.nextAddend === 2 ? 0 : this.nextAddend + 1;
    return this.draw(mixed);
  }

  /** RANDOMIZE: the seed's 16 bits replace the middle bytes of the last number, and one number is drawn. */
  randomize(seed: number): void {
    if (this.isFresh) this.restart();
    this.last = this.decode((this.encode(this.last) & 0xff0000ff) | ((seed & 0xffff) << 8));
    this.next(1);
  }

  private draw(bits: number): number {
    const disturbance = ++this.draws === DISTURBANCE_PERIOD ? 1 : 0;
    if (disturbance) this.draws = 0;
    const first = ((bits ^ 0x4f) + disturbance) & 0xff;
    const second = ((bits >> 8) - disturbance) & 0xff;
    const third = ((bits >> 16) + disturbance) & 0xff;
    this.last = this.fractionOf((first << 16) | (second << 8) | third, bits);
    return this.last;
  }
}
