/** Seeded choices, so that a seed always gives the same script. */
export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x9e3779b1);
  }

  /** From 0 up to, but not including, `count`. */
  below(count: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % count;
  }

  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  percent(chance: number): boolean {
    return this.below(100) < chance;
  }

  pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[this.below(choices.length)];
  }

  /** One of the words in a list parted by blanks. */
  word(list: string): string {
    return this.pick(list.split(' '));
  }

  oneOf<Made>(...makers: (() => Made)[]): Made {
    return this.pick(makers)();
  }

  several<Made>(least: number, most: number, make: (index: number) => Made): Made[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }
}
