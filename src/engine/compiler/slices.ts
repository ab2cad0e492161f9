/**
 * In a region, a literal or a part of a string is at first only a length and an address. It takes its room in string
 * space as the original's would, but is copied there, and given a descriptor, only if something needs that.
 */
import { STRING } from '../numbers/types.ts';
import type { Compiler } from './compiler.ts';
import type { Value } from './value.ts';

export interface Slice {
  length: string;
  /** To be read only when it is used, as a collection may move what it lies in. */
  address: string;
  /** `none` for a literal, `kept` while its characters are still elsewhere, and `filled` once they are in it. */
  room: 'none' | 'kept' | 'filled';
}

/** Fewer than the original has descriptors for, so that none of them can be one too many. */
const MOST_STRINGS = 8;

/** The slices of one statement that have no descriptor yet. They are always its newest strings. */
export class Slices {
  private pending: { slice: Slice; descriptor: string }[] = [];
  private made = 0;

  constructor(private readonly c: Compiler) {}

  /** Counts a string that is about to be made, and says whether it may be a slice. */
  admit(): boolean {
    return this.c.hot !== undefined && this.c.calls + ++this.made <= MOST_STRINGS;
  }

  /** Asking the value for its code makes it a string like any other. */
  add(slice: Slice): Value {
    const descriptor = this.c.temporary(0);
    const settle = (): void => this.settle();
    this.pending.push({ slice, descriptor });
    return {
      type: STRING,
      slice,
      get code() {
        settle();
        return descriptor;
      },
    };
  }

  /** Views of some operands, which are then no longer pending, unless one has a temporary descriptor. */
  take(...values: Value[]): Slice[] | undefined {
    const isPending = ({ slice }: Value): boolean => this.pending.some((each) => each.slice === slice);
    if (!this.c.hot || !values.every((value) => value.isVariable || isPending(value))) return undefined;
    this.pending = this.pending.filter(({ slice }) => !values.some((value) => value.slice === slice));
    return values.map(
      (value) =>
        value.slice ?? {
          length: this.c.temporary(`bytes[${value.code}]`),
          address: `view.getUint16(${value.code}+1,true)`,
          room: 'none',
        },
    );
  }

  /** Whether all that is pending is among these. */
  areOnly(...values: Value[]): boolean {
    return this.pending.every(({ slice }) => values.some((value) => value.slice === slice));
  }

  /** Takes room for characters. `operands` are slices already taken that keep theirs meanwhile. */
  reserve(length: string, ...operands: Slice[]): void {
    const { c } = this;
    if (this.pending.some(({ slice }) => slice.room === 'filled')) this.settle();
    const kept = roomOf([...this.pending.map(({ slice }) => slice), ...operands]);
    c.collects = c.hasEffects = true;
    c.emit(`if(strings.frontier-${length}<${c.rt.memory.stringFloor})strings.makeRoom(${length},${kept});`);
    c.emit(`strings.frontier-=${length};`);
  }

  /** Ends the use of the newest slices. */
  release(...slices: Slice[]): void {
    if (slices.some(({ room }) => room !== 'none')) this.c.emit(`strings.frontier+=${roomOf(slices)};`);
  }

  /** Copies a slice's characters to an address. */
  copy({ length, address }: Slice, to: string): void {
    this.c.emit(`if(${length}===1)bytes[${to}]=bytes[${address}];else strings.copy(${to},${address},${length});`);
  }

  /** Fills the room of a slice, below which `newer` ones have theirs, and gives the address of its characters. */
  fill(slice: Slice, ...newer: Slice[]): string {
    if (slice.room !== 'kept') return slice.address;
    const address = this.c.temporary(`strings.frontier+1+${roomOf(newer)}`);
    this.copy(slice, address);
    return address;
  }

  /** Makes ordinary temporaries of all that are pending. */
  settle(): void {
    const pending = this.pending.splice(0);
    pending.forEach(({ slice, descriptor }, i) => {
      const address = this.fill(slice, ...pending.slice(i + 1).map((newer) => newer.slice));
      this.c.emit(`${descriptor}=strings.temporary(${slice.length},${address});`);
    });
  }
}

function roomOf(slices: readonly Slice[]): string {
  return slices.flatMap(({ room, length }) => (room === 'none' ? [] : length)).join('+') || '0';
}
