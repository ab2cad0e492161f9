import { toText } from '../bytes.ts';
import { ErrorCode, fail } from '../errors.ts';
import { MEMORY_SIZE, PARAMETERS, TEMPORARIES } from './layout.ts';
import type { Memory } from './memory.ts';

/** The address of three bytes: a string's length, then the address of its characters. */
export type Descriptor = number;

export const DESCRIPTOR_SIZE = 3;
export const LONGEST_STRING = 255;
const TEMPORARIES_END = TEMPORARIES + 10 * DESCRIPTOR_SIZE;

/** String space, filled downward, and the descriptors of the strings that an expression is working on. */
export class Strings {
  readonly bytes: Uint8Array;
  private readonly view: DataView;
  /** The highest free byte. */
  frontier = 0;
  temporariesEnd = TEMPORARIES;
  parametersEnd = PARAMETERS;

  constructor(
    private readonly memory: Memory,
    private readonly collect: () => void,
  ) {
    this.bytes = memory.bytes;
    this.view = memory.view;
  }

  clear(): void {
    this.frontier = this.memory.stringTop;
    this.dropTemporaries();
  }

  dropTemporaries(): void {
    this.temporariesEnd = TEMPORARIES;
    this.parametersEnd = PARAMETERS;
  }

  get free(): number {
    return this.frontier - this.memory.stringFloor;
  }

  addressOf(string: Descriptor): number {
    return this.view.getUint16(string + 1, true);
  }

  describe(string: Descriptor, length: number, address: number): void {
    this.bytes[string] = length;
    this.view.setUint16(string + 1, address, true);
  }

  /** Takes room for characters. It may collect, and so move every other string. */
  allocate(length: number): number {
    if (this.free < length) this.makeRoom(length, 0);
    this.frontier -= length;
    return this.frontier + 1;
  }

  /** Collects. The newest strings may have `kept` bytes of room that no descriptor claims. */
  makeRoom(length: number, kept: number): void {
    this.collect();
    this.frontier -= kept;
    if (this.free < length) fail(ErrorCode.OutOfStringSpace);
  }

  /** Negative, zero or positive as the first characters are less than, equal to or greater than the second. */
  compare(first: number, firstLength: number, second: number, secondLength: number): number {
    const { bytes } = this;
    const shorter = Math.min(firstLength, secondLength);
    for (let i = 0; i < shorter; i++) {
      if (bytes[first + i] !== bytes[second + i]) return bytes[first + i] - bytes[second + i];
    }
    return firstLength - secondLength;
  }

  temporary(length: number, address: number): Descriptor {
    const string = this.temporariesEnd;
    if (string === TEMPORARIES_END) fail(ErrorCode.FormulaTooComplex);
    this.temporariesEnd = string + DESCRIPTOR_SIZE;
    this.describe(string, length, address);
    return string;
  }

  /** Ends the use of a string. The newest temporary gives back its room if it lies lowest. */
  release(string: Descriptor): void {
    if (string !== this.temporariesEnd - DESCRIPTOR_SIZE) return;
    this.temporariesEnd = string;
    if (this.addressOf(string) === this.frontier + 1) this.frontier += this.bytes[string];
  }

  /** Copies characters to a place that they do not overlap. For short strings this beats copyWithin. */
  copy(to: number, from: number, length: number): void {
    const { bytes, view } = this;
    if (length < 4) {
      for (let i = 0; i < length; i++) bytes[to + i] = bytes[from + i];
      return;
    }
    for (let i = 0; i < length - 4; i += 4) view.setInt32(to + i, view.getInt32(from + i, true), true);
    view.setInt32(to + length - 4, view.getInt32(from + length - 4, true), true);
  }

  /** The address of a fresh copy of part of a string. */
  duplicate(string: Descriptor, offset: number, length: number): number {
    const address = this.allocate(length);
    this.copy(address, this.addressOf(string) + offset, length);
    return address;
  }

  /** LET: program text is shared, a temporary is taken over, and all else is copied. */
  assign(variable: Descriptor, string: Descriptor): void {
    const length = this.bytes[string];
    const isTemporary = string === this.temporariesEnd - DESCRIPTOR_SIZE;
    let address = this.addressOf(string);
    if (address <= this.memory.programStart + 1 || (!isTemporary && address > this.memory.arraysEnd)) {
      address = this.duplicate(string, 0, length);
    }
    if (isTemporary) this.temporariesEnd = string;
    this.describe(variable, length, address);
  }

  /** Gives a variable its own copy of characters that lie below string space, so that they can be changed in place. */
  detach(variable: Descriptor): void {
    if (this.addressOf(variable) > this.memory.arraysEnd) return;
    const length = this.bytes[variable];
    this.describe(variable, length, this.duplicate(variable, 0, length));
  }

  /** The same, but a field stays where it lies, in its file's buffer. */
  detachFromProgram(variable: Descriptor): void {
    if (this.isLiteral(variable)) this.detach(variable);
  }

  /** Gives a literal's variable room of its own, and leaves that as it finds it. */
  leaveProgram(variable: Descriptor): void {
    if (this.isLiteral(variable)) this.describe(variable, this.bytes[variable], this.allocate(this.bytes[variable]));
  }

  private isLiteral(variable: Descriptor): boolean {
    const address = this.addressOf(variable);
    return address > this.memory.map.textStart && address <= this.memory.arraysEnd;
  }

  /** Holds a function's string argument where the collector can see it. */
  pushParameter(argument: Descriptor): Descriptor {
    const parameter = this.parametersEnd;
    if (parameter + DESCRIPTOR_SIZE > MEMORY_SIZE) fail(ErrorCode.OutOfMemory);
    this.assign(parameter, argument);
    this.parametersEnd += DESCRIPTOR_SIZE;
    return parameter;
  }

  /** A temporary that holds `text`, one byte a character. */
  fromText(text: string): Descriptor {
    const address = this.allocate(text.length);
    for (let i = 0; i < text.length; i++) this.bytes[address + i] = text.charCodeAt(i);
    return this.temporary(text.length, address);
  }

  text(string: Descriptor): string {
    const address = this.addressOf(string);
    return toText(this.bytes, address, address + this.bytes[string]);
  }

  /** A string's characters, after which it is released. */
  takeText(string: Descriptor): string {
    this.release(string);
    return this.text(string);
  }
}
