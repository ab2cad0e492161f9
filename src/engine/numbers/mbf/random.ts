import { decodeSingle, encodeSingle } from './layout.ts';
import { round, sum } from './single.ts';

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
const DISTURBANCE_PERIOD = 171;

/** RND and RANDOMIZE: multiply, add, then shuffle the bytes of the result into a fraction. */
export class RandomGenerator {
  private last = FIRST;
  private nextMultiplier = 1;
  private nextAddend = 0;
  private draws = 0;

  restart(): void {
    this.last = FIRST;
    this.nextMultiplier = 1;
    this.nextAddend = 0;
    this.draws = 0;
  }

  next(argument: number): number {
    if (argument === 0) return this.last;
    if (argument < 0) {
      this.nextMultiplier = 0;
      this.nextAddend = 0;
      this.draws = -1;
      return this.draw(argument);
    }
    const mixed = sum(round(this.last * MULTIPLIERS[this.nextMultiplier]), ADDENDS[this.nextAddend]);
    this.nextMultiplier = (this.nextMultiplier + 1) & 7;
    this.nextAddend = this.nextAddend === 2 ? 0 : this.nextAddend + 1;
    return this.draw(mixed);
  }

  randomize(seed: number): void {
    this.last = decodeSingle((encodeSingle(this.last) & 0xff0000ff) | ((seed & 0xffff) << 8));
    this.next(1);
  }

  private draw(source: number): number {
    const bits = encodeSingle(source);
    const disturbance = ++this.draws === DISTURBANCE_PERIOD ? 1 : 0;
    if (disturbance) this.draws = 0;
    const first = ((bits ^ 0x4f) + disturbance) & 0xff;
    const second = ((bits >> 8) - disturbance) & 0xff;
    const third = ((bits >> 16) + disturbance) & 0xff;
    this.last = round((((first << 16) | (second << 8) | third) * 256 + (bits >>> 24)) * 2 ** -32);
    return this.last;
  }
}
