export class RandomGenerator {
  private last = 0.8116351;
  restart(): void { this.last = 0.8116351; }
  next(argument: number): number {
    if (argument !== 0) this.last = Math.fround((this.last * 997 + 0.123) % 1);
    return this.last;
  }
  randomize(seed: number): void { this.last = (seed & 0xffff) / 65536; }
}
