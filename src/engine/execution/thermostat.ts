import type { Basic } from '../compiler/dialect.ts';
import { compileRegion } from '../compiler/region.ts';
import type { ColdCode } from '../runtime/compiled.ts';

const DEFAULT_THRESHOLD = 300;
/** Each region made raises the heat needed for the next, so that a program which keeps spoiling them pays little. */
const HEAT_GROWTH = 1.15;
/** Fewer cold statements a millisecond than this take only a few hundredths of the time. */
const LEAST_COLD_RATE = 400;

/** Decides when to make a region. Each costs V8 tens of milliseconds to optimise. */
export class Thermostat {
  private heatNeeded: number;
  private coldCount = 0;
  private countedSince = performance.now();

  constructor(private readonly rt: Basic) {
    this.heatNeeded = rt.heatThreshold ?? DEFAULT_THRESHOLD;
  }

  /** Call each time a statement is about to run cold. */
  note(cold: ColdCode): void {
    this.coldCount++;
    if (!cold.hasRun || ++cold.heat < this.heatNeeded) return;
    cold.heat = 0;
    if (this.rt.heatThreshold === undefined && !this.isColdCodeBusy()) return;
    const { code } = this.rt;
    if (cold.heldIn === code.epoch) cold.needsEntrance = true;
    compileRegion(this.rt, cold);
    if (cold.heldIn === code.epoch) this.heatNeeded *= HEAT_GROWTH;
  }

  private isColdCodeBusy(): boolean {
    if (this.coldCount < this.heatNeeded) return false;
    const now = performance.now();
    const isBusy = this.coldCount >= LEAST_COLD_RATE * (now - this.countedSince);
    this.coldCount = 0;
    this.countedSince = now;
    return isBusy;
  }
}
