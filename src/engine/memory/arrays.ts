import { wordBytes } from '../bytes.ts';
import { ErrorCode, fail } from '../errors.ts';
import { STRING } from '../numbers/types.ts';
import { ADDRESS_SPACE } from './layout.ts';
import type { Memory } from './memory.ts';
import { type Name, type Names, typeOf } from './names.ts';
import type { VariableOwner } from './scalars.ts';

const DEFAULT_BOUND = 10;
/** Offsets count from the start of the arrays, so that a new scalar, which moves them all, changes none. */
export interface ArrayShape {
  name: Name;
  offset: number;
  elementsOffset: number;
  /** The number of subscript values in each dimension. */
  extents: number[];
  count: number;
}

export class Arrays {
  /** The lowest subscript, once OPTION BASE has set it. */
  optionBase: number | undefined;
  readonly shapes = new Map<Name, ArrayShape>();
  /** Those that hold strings, for the collector. */
  strings: ArrayShape[] = [];

  constructor(
    private readonly memory: Memory,
    private readonly names: Names,
    private readonly owner: VariableOwner,
  ) {}

  get base(): number {
    return this.optionBase ?? 0;
  }

  clear(): void {
    this.optionBase = undefined;
    this.memory.arraysEnd = this.memory.arraysStart;
    this.reindex();
  }

  firstElement(shape: ArrayShape): number {
    return this.memory.arraysStart + shape.elementsOffset;
  }

  /** The address of an element, no subscript of which is below the base. An array that was never declared is made now. */
  element(name: Name, subscripts: readonly number[], stackDepth: number): number {
    const shape =
      this.shapes.get(name) ??
      this.create(
        name,
        subscripts.map(() => DEFAULT_BOUND),
        stackDepth,
      );
    if (shape.extents.length !== subscripts.length) fail(ErrorCode.SubscriptOutOfRange);
    let index = 0;
    for (let i = subscripts.length - 1; i >= 0; i--) {
      const position = subscripts[i] - this.base;
      if (position >= shape.extents[i]) fail(ErrorCode.SubscriptOutOfRange);
      index = index * shape.extents[i] + position;
    }
    return this.firstElement(shape) + index * typeOf(name);
  }

  create(name: Name, bounds: readonly number[], stackDepth: number): ArrayShape {
    const { memory } = this;
    if (this.shapes.has(name)) fail(ErrorCode.DuplicateDefinition);
    const extents = bounds.map((bound) => bound + 1 - this.base);
    const dataSize = extents.reduce((size, extent) => size * extent, typeOf(name));
    if (dataSize === 0 || dataSize >= ADDRESS_SPACE) fail(ErrorCode.SubscriptOutOfRange);
    const rest = 1 + 2 * extents.length + dataSize;
    const header = [
      ...this.names.header(name),
      ...wordBytes(rest),
      extents.length,
      ...extents.toReversed().flatMap(wordBytes),
    ];
    const size = header.length + dataSize;
    if (memory.arraysEnd + size >= ADDRESS_SPACE && memory.map.arrayPastTheEnd !== ErrorCode.OutOfMemory)
      fail(memory.map.arrayPastTheEnd);
    this.owner.claim(size, stackDepth + memory.map.reserves.array);

    const at = memory.arraysEnd;
    memory.arraysEnd += size;
    memory.bytes.fill(0, at, at + size).set(header, at);
    this.owner.onLayoutChange();
    return this.index(name, at) ?? fail(ErrorCode.SubscriptOutOfRange);
  }

  erase(name: Name): void {
    const { memory } = this;
    const at = memory.arraysStart + (this.shapes.get(name) ?? fail(ErrorCode.IllegalFunctionCall)).offset;
    const end = Math.min(this.endOf(at), memory.arraysEnd);
    memory.bytes.copyWithin(at, end, memory.arraysEnd);
    memory.arraysEnd -= end - at;
    this.reindex();
  }

  /** The array that has an element at an address. */
  shapeHolding(address: number): ArrayShape | undefined {
    for (const shape of this.shapes.values()) {
      const offset = address - this.firstElement(shape);
      if (offset >= 0 && offset < shape.count * typeOf(shape.name)) return shape;
    }
    return undefined;
  }

  /** Reads the arrays from memory again, leaving out any that a POKE has spoilt. */
  reindex(): void {
    const { bytes, arraysStart, arraysEnd } = this.memory;
    this.shapes.clear();
    this.strings = [];
    for (let at = arraysStart; at < arraysEnd; at = this.endOf(at)) {
      const { name } = this.names.headerAt(bytes, at);
      if (name !== undefined && !this.shapes.has(name)) this.index(name, at);
    }
    this.owner.onLayoutChange();
  }

  /** The address after an array's name and the word that counts its remaining bytes. */
  private dimensionsAt(at: number): number {
    return at + this.names.headerAt(this.memory.bytes, at).size + 2;
  }

  private endOf(at: number): number {
    const dimensions = this.dimensionsAt(at);
    return dimensions + this.memory.word(dimensions - 2);
  }

  private index(name: Name, at: number): ArrayShape | undefined {
    const { memory } = this;
    const dimensions = this.dimensionsAt(at);
    const length = memory.bytes[dimensions];
    const elements = dimensions + 1 + 2 * length;
    const extents = Array.from({ length }, (_, i) => memory.word(elements - 2 - 2 * i));
    const count = extents.reduce((product, extent) => product * extent, 1);
    if (!(elements + count * typeOf(name) <= memory.arraysEnd)) return undefined;
    const shape = {
      name,
      offset: at - memory.arraysStart,
      elementsOffset: elements - memory.arraysStart,
      extents,
      count,
    };
    this.shapes.set(name, shape);
    if (typeOf(name) === STRING) this.strings.push(shape);
    return shape;
  }
}
