import { ErrorCode, fail } from '../errors.ts';
import type { Double, NumberSystem } from '../numbers/system.ts';
import { loadNumber, storeNumber } from '../numbers/typed.ts';
import type { NumberType } from '../numbers/types.ts';
import { CHARACTERS, MEMORY_SIZE, type MemoryMap } from './layout.ts';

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
  /** The address below the bytes that are set aside. */
  boundary: number;
  top: number;
  /** Whether those are the stack's, so that strings have all the free memory. */
  readonly hasOwnStack: boolean;

  constructor(
    readonly map: MemoryMap,
    private readonly numbers: NumberSystem,
  ) {
    this.programStart = map.textStart - 1;
    this.scalarsStart = this.arraysStart = this.arraysEnd = map.textStart + 2;
    this.top = map.top;
    for (let code = 0; code < 0x100; code++) this.bytes[CHARACTERS + code] = code;
    this.boundary = map.top - map.setAside;
    this.hasOwnStack = map.setAsideFor === 'stack';
  }

  /** The address from which the stack grows down. */
  get stackTop(): number {
    return this.hasOwnStack ? this.top : this.boundary;
  }

  /** Strings lie above `stringFloor`, up to and with `stringTop`. */
  get stringTop(): number {
    return this.hasOwnStack ? this.boundary : this.top;
  }

  get stringFloor(): number {
    return this.hasOwnStack ? this.arraysEnd : this.boundary;
  }

  /** How far the stack can still grow, as PRINT sees it. */
  get stackRoom(): number {
    const span = this.hasOwnStack ? this.top - this.boundary : this.boundary - this.arraysEnd;
    return span - this.map.statementStack - this.stackSize;
  }

  /** What would be free if the program ended at `address`, and had no variables. */
  roomAbove(address: number): number {
    return this.boundary - address - (this.hasOwnStack ? 0 : this.map.statementStack);
  }

  requireStack(size: number): void {
    if (this.stackRoom <= size) fail(ErrorCode.OutOfMemory);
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
