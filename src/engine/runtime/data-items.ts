import { ADDRESS_SPACE } from '../memory/layout.ts';

/** Items of DATA that have been read, by the address from which READ looked for each. */
export class DataItems {
  /** The separator after the item, or 0. */
  readonly ends = new Uint16Array(ADDRESS_SPACE);
  readonly values = new Float64Array(ADDRESS_SPACE);
  private readonly kept: number[] = [];

  keep(from: number, end: number, value: number): void {
    this.ends[from] = end;
    this.values[from] = value;
    this.kept.push(from);
  }

  clear(): void {
    for (const from of this.kept.splice(0)) this.ends[from] = 0;
  }
}
