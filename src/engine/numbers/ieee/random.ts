import { singleBits, singleFromBits } from '../bits.ts';
import { MIN_SINGLE } from './range.ts';
import { roundedSum } from './single.ts';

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
export class RandomGenerator {
  private last = FIRST;
  private nextMultiplier = 1;
  private nextAddend = 0;
  private draws = 0;
  private isFresh = false;

  /** Returns to the start of the sequence, as RUN and CLEAR do, or with `isFresh` to a place that nobody chose. */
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
    if (Math.abs(argument) < MIN_SINGLE) return this.last;
    if (argument < 0) {
      this.nextMultiplier = 0;
      this.nextAddend = 0;
      this.draws = -1;
      return this.draw(argument);
    }
    const product = this.last < MIN_SINGLE ? 0 : Math.fround(this.last * MULTIPLIERS[this.nextMultiplier]);
    const mixed = roundedSum(product, ADDENDS[this.nextAddend]);
    this.nextMultiplier = (this.nextMultiplier + 1) & 7;
    this.nextAddend = this.nextAddend === 2 ? 0 : this.nextAddend + 1;
    return this.draw(mixed);
  }

  /** RANDOMIZE: the seed's 16 bits replace the middle bytes of the last number, and one number is drawn. */
  randomize(seed: number): void {
    if (this.isFresh) this.restart();
    this.last = singleFromBits((singleBits(this.last) & 0xff0000ff) | ((seed & 0xffff) << 8));
    this.next(1);
  }

  private draw(source: number): number {
    const bits = singleBits(source);
    const disturbance = ++this.draws === DISTURBANCE_PERIOD ? 1 : 0;
    if (disturbance) this.draws = 0;
    const first = ((bits ^ 0x4f) + disturbance) & 0xff;
    const second = ((bits >> 8) - disturbance) & 0xff;
    const third = ((bits >> 16) + disturbance) & 0xff;
    this.last = fractionOf((first << 16) | (second << 8) | third, (bits >> 23) & 0x7f);
    return this.last;
  }
}

/** (significand + guard/256) / 2^24, normalised and rounded as the original does. */
function fractionOf(significand: number, guard: number): number {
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
