import { ErrorCode, fail } from '../errors.ts';
import type { Double, NumberSystem } from '../numbers/system.ts';
import { loadNumber, storeNumber } from '../numbers/typed.ts';
import type { NumberType } from '../numbers/types.ts';
import { MEMORY_SIZE, type MemoryMap } from './layout.ts';

/** The 64K and the boundaries between its regions. */
export class Memory {
  readonly bytes = new Uint8Array(MEMORY_SIZE);
  readonly view = new DataView(this.bytes.buffer);
  /** The statement address of a program's first line. All before it are a direct line's. */
  readonly programStart: number;
  scalarsStart: number;
  arraysStart: number;
  arraysEnd: number;
  /** What FOR and GOSUB hold. */
  stackSize = 0;
  /** The address below string space, from which the stack grows down. */
  stackTop: number;
  top: number;

  constructor(
    readonly map: MemoryMap,
    private readonly numbers: NumberSystem,
  ) {
    this.programStart = map.textStart - 1;
    this.scalarsStart = this.arraysStart = this.arraysEnd = map.textStart + 2;
    this.top = map.top;
    this.stackTop = map.top - map.stringSpace;
  }

  /** What PRINT FRE(0) shows. */
  get free(): number {
    return this.roomAbove(this.arraysEnd) - this.stackSize;
  }

  roomAbove(address: number): number {
    return this.stackTop - this.map.statementStack - address;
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

  number(address: number, type: NumberType): number | Double {
    return loadNumber(this.numbers, this.view, address, type);
  }

  setNumber(address: number, type: NumberType, value: number | Double): void {
    storeNumber(this.numbers, this.view, address, { type, value });
  }
}
