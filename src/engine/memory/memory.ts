import { ErrorCode, fail } from '../errors.ts';
import { INTEGER, MIN_DOUBLE, MIN_SINGLE, type NumberType, SINGLE } from '../numbers/types.ts';
import { DEFAULT_STRING_SPACE, DEFAULT_TOP, MEMORY_SIZE, TEXT_START } from './layout.ts';

/** What the original's own calls hold on the stack while a PRINT evaluates an item. */
const STATEMENT_STACK = 14;

/** The 64K and the boundaries between its regions. */
export class Memory {
  readonly bytes = new Uint8Array(MEMORY_SIZE);
  readonly view = new DataView(this.bytes.buffer);
  scalarsStart = TEXT_START + 2;
  arraysStart = TEXT_START + 2;
  arraysEnd = TEXT_START + 2;
  /** What FOR and GOSUB hold. */
  stackSize = 0;
  /** The address below string space, from which the stack grows down. */
  stackTop = DEFAULT_TOP - DEFAULT_STRING_SPACE;
  top = DEFAULT_TOP;

  /** What PRINT FRE(0) shows. */
  get free(): number {
    return this.roomAbove(this.arraysEnd) - this.stackSize;
  }

  roomAbove(address: number): number {
    return this.stackTop - STATEMENT_STACK - address;
  }

  requireMoreThan(size: number): void {
    if (this.free <= size) fail(ErrorCode.OutOfMemory);
  }

  word(address: number): number {
    return this.view.getUint16(address, true);
  }

  setWord(address: number, word: number): void {
    this.view.setUint16(address, word, true);
  }

  /** Any number too small to be normal, which only a program's own bytes can make, counts as 0. */
  number(address: number, type: NumberType): number {
    if (type === INTEGER) return this.view.getInt16(address, true);
    const value = type === SINGLE ? this.view.getFloat32(address, true) : this.view.getFloat64(address, true);
    return Math.abs(value) < (type === SINGLE ? MIN_SINGLE : MIN_DOUBLE) ? 0 : value;
  }

  setNumber(address: number, type: NumberType, value: number): void {
    if (type === INTEGER) this.view.setInt16(address, value, true);
    else if (type === SINGLE) this.view.setFloat32(address, value, true);
    else this.view.setFloat64(address, value, true);
  }
}
