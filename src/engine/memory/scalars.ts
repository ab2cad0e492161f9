import { STRING } from '../numbers/types.ts';
import { SCALAR_RESERVE } from './layout.ts';
import type { Memory } from './memory.ts';
import { isFunctionName, type Name, NAME_COUNT, nameAt, nameBytes, typeOf } from './names.ts';

const HEADER_SIZE = 3;

/** Simple variables and functions, which lie after the program in order of creation. */
export class Scalars {
  /** The address of each name's value, or 0. */
  readonly addresses = new Uint16Array(NAME_COUNT);
  names: Name[] = [];
  /** The descriptors of the strings among them, for the collector. */
  strings: number[] = [];

  constructor(
    private readonly memory: Memory,
    private readonly onLayoutChange: () => void,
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
        !isFunctionName(name) && address >= this.addresses[name] && address < this.addresses[name] + typeOf(name),
    );
  }

  /** Reads the names from memory again. */
  reindex(): void {
    const { bytes, scalarsStart, arraysStart } = this.memory;
    for (const name of this.names) this.addresses[name] = 0;
    this.names = [];
    this.strings = [];
    for (let at = scalarsStart; at + HEADER_SIZE + bytes[at] <= arraysStart; at += HEADER_SIZE + bytes[at]) {
      const name = nameAt(bytes, at);
      if (name !== undefined && !this.addresses[name]) this.index(name, at + HEADER_SIZE);
    }
    this.onLayoutChange();
  }

  private create(name: Name): number {
    const { memory } = this;
    const size = HEADER_SIZE + typeOf(name);
    memory.requireMoreThan(size + SCALAR_RESERVE);
    const at = memory.arraysStart;
    memory.bytes.copyWithin(at + size, at, memory.arraysEnd);
    memory.bytes.fill(0, at, at + size).set(nameBytes(name), at);
    memory.arraysStart += size;
    memory.arraysEnd += size;
    this.index(name, at + HEADER_SIZE);
    this.onLayoutChange();
    return at + HEADER_SIZE;
  }

  private index(name: Name, address: number): void {
    this.addresses[name] = address;
    this.names.push(name);
    if (typeOf(name) === STRING && !isFunctionName(name)) this.strings.push(address);
  }
}
