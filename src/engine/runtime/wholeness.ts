import { type Name, NAME_COUNT } from '../memory/names.ts';

/** A single that holds a whole number up to this size is kept as an integer. Three such add without rounding. */
export const WHOLE_LIMIT = 1 << 22;

/** Code for whether a number is such. */
export function isSmallWholeCode(code: string): string {
  return `${code}<<9>>9===${code}`;
}

export function isSmallWhole(value: number): boolean {
  return (value << 9) >> 9 === value;
}

/** Each costs a new region, so after this many none is risked. */
const MOST_SURPRISES = 6;

/** A variable of singles, as one number: a scalar's name, or `arrayOf` an array's. */
export type Holder = number;

export function arrayOf(name: Name): Holder {
  return NAME_COUNT + name;
}

/** Which variables of singles a region may take to hold small whole numbers only. */
export class Wholeness {
  /** Those that have been given something else, if only once. */
  readonly doubted = new Set<Holder>();
  readonly refuted = new Set<Holder>();
  /** The arrays that a region relies on. It checks a scalar for itself, each time that it is entered. */
  readonly relied = new Set<Holder>();

  /** The statements in which a sum or a product of whole numbers has needed rounding. */
  private readonly large = new Set<number>();

  constructor(private readonly dropRegions: () => void) {}

  doubt(holder: Holder): void {
    this.doubted.add(holder);
    if (this.relied.has(holder)) this.refute(holder);
  }

  refute(holder: Holder): void {
    this.relied.delete(holder);
    this.refuted.add(holder);
    this.dropRegions();
  }

  staysSmall(statement: number): boolean {
    return this.large.size < MOST_SURPRISES && !this.large.has(statement);
  }

  grewLarge(statement: number): void {
    this.large.add(statement);
    this.dropRegions();
  }

  clear(): void {
    for (const holders of [this.doubted, this.refuted, this.relied, this.large]) holders.clear();
  }
}
