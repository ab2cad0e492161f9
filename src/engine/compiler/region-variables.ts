import type { ArrayShape } from '../memory/arrays.ts';
import { type Name, typeOf } from '../memory/names.ts';
import { SINGLE } from '../numbers/types.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { arrayOf, type Holder, isSmallWhole } from '../runtime/wholeness.ts';

/** The numeric scalars that a region keeps in locals, and which singles it takes to be whole. */
export class RegionVariables {
  /** Cleared when something is learnt that the code so far did not allow for. */
  isSound = true;
  readonly used = new Set<Name>();
  readonly assigned = new Set<Name>();
  private readonly wholeArrays = new Map<Name, boolean>();

  constructor(
    private readonly rt: Runtime,
    /** Whether memory is written at each assignment, and not only when the region is left. */
    public writesThrough: boolean,
  ) {}

  local(name: Name): string {
    this.used.add(name);
    return `v${name}`;
  }

  /** Call for code that can see the variables in memory. */
  expose(): void {
    this.isSound &&= this.writesThrough;
    this.writesThrough = true;
  }

  isWhole(name: Name): boolean {
    return this.mayBeWhole(name, name) && this.holdsWholes(this.rt.scalars.addresses[name], 1);
  }

  isWholeArray(shape: ArrayShape): boolean {
    const { name, count } = shape;
    if (!this.wholeArrays.has(name)) {
      const isWhole =
        this.mayBeWhole(name, arrayOf(name)) && this.holdsWholes(this.rt.arrays.firstElement(shape), count);
      this.wholeArrays.set(name, isWhole);
      const { relied, refuted } = this.rt.code.wholeness;
      (isWhole ? relied : refuted).add(arrayOf(name));
    }
    return this.wholeArrays.get(name) === true;
  }

  /** Withdraws that a variable is whole, for good. */
  refute(holder: Holder): void {
    this.rt.code.wholeness.refute(holder);
    this.isSound = false;
  }

  private mayBeWhole(name: Name, holder: Holder): boolean {
    return typeOf(name) === SINGLE && !this.rt.code.wholeness.refuted.has(holder);
  }

  private holdsWholes(address: number, count: number): boolean {
    const { numbers, memory } = this.rt;
    for (let i = 0; i < count; i++)
      if (!isSmallWhole(numbers.readSingle(memory.view, address + i * SINGLE))) return false;
    return true;
  }
}
