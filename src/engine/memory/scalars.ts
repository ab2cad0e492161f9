import { STRING } from '../numbers/types.ts';
import type { Memory } from './memory.ts';
import { type Name, NAME_COUNT, type Names, typeOf } from './names.ts';

export interface VariableOwner {
  /** Throws unless the variables can grow by `size`. A stack that shares their memory must keep `reserve`. */
  claim(size: number, reserve: number): void;
  onLayoutChange(): void;
}

/** Simple variables and functions, which lie after the program in order of creation. */
export class Scalars {
  /** The address of each name's value, or 0. */
  readonly addresses = new Uint16Array(NAME_COUNT);
  names: Name[] = [];
  /** The descriptors of the strings among them, for the collector. */
  strings: number[] = [];

  constructor(
    private readonly memory: Memory,
    private readonly table: Names,
    private readonly owner: VariableOwner,
  ) {}

  clear(): void {
    this.memory.arraysStart = this.memory.scalarsStart;
    this.reindex();
  }

  /** The address of a variable's value, made now if need be. */
  ensure(name: Name): number {
    return this.addresses[name] || this.create(name);
  }

  isValueByte(address: number): boolean {
    return this.names.some(
      (name) =>
        !this.table.isFunction(name) &&
        address >= this.addresses[name] &&
        address < this.addresses[name] + typeOf(name),
    );
  }

  /** Reads the names from memory again. */
  reindex(): void {
    const { bytes, scalarsStart, arraysStart } = this.memory;
    for (const name of this.names) this.addresses[name] = 0;
    this.names = [];
    this.strings = [];
    for (let at = scalarsStart; at < arraysStart;) {
      const { name, size } = this.table.headerAt(bytes, at);
      const value = at + size;
      at = value + bytes[at];
      if (name !== undefined && at <= arraysStart && !this.addresses[name]) this.index(name, value);
    }
    this.owner.onLayoutChange();
  }

  private create(name: Name): number {
    const { memory } = this;
    const header = this.table.header(name);
    const size = header.length + typeOf(name);
    this.owner.claim(size, memory.map.reserves.scalar);
    const at = memory.arraysStart;
    memory.bytes.copyWithin(at + size, at, memory.arraysEnd);
    memory.bytes.fill(0, at, at + size).set(header, at);
    memory.arraysStart += size;
    memory.arraysEnd += size;
    this.index(name, at + header.length);
    this.owner.onLayoutChange();
    return at + header.length;
  }

  private index(name: Name, address: number): void {
    this.addresses[name] = address;
    this.names.push(name);
    if (typeOf(name) === STRING && !this.table.isFunction(name)) this.strings.push(address);
  }
}
