import { concatBytes, toText, wordBytes } from '../../../bytes.ts';
import type { Processor } from '../../../i8080/processor.ts';
import { DE } from '../../../i8080/registers.ts';
import { ADDRESS_SPACE } from '../../../memory/layout.ts';

/** ISIS-II's own memory ends here. */
export const LOWEST_POINTER = 0x3000;
/** Room for a name after many blanks. */
const LONGEST_TEXT = 160;

/** The block of words at DE. `value` gives one of them, and the other methods reach what one points at. */
export class Parameters {
  readonly returnAddress: number;
  private readonly values: number[];

  constructor(
    readonly cpu: Processor,
    count: number,
  ) {
    this.returnAddress = cpu.wordAt(cpu.sp);
    this.values = Array.from({ length: count }, (_, i) => cpu.wordAt((cpu.pair(DE) + 2 * i) & 0xffff));
  }

  value(index: number): number {
    return this.values[index];
  }

  word(index: number): number {
    return this.cpu.wordAt(this.values[index]);
  }

  bytes(index: number, count: number): Uint8Array {
    const { memory } = this.cpu.bus;
    const start = this.values[index];
    const excess = start + count - ADDRESS_SPACE;
    if (excess <= 0) return memory.subarray(start, start + count);
    return concatBytes([memory.subarray(start, ADDRESS_SPACE), memory.subarray(0, excess)]);
  }

  text(index: number): string {
    return toText(this.bytes(index, LONGEST_TEXT));
  }

  setWord(index: number, word: number): void {
    this.setBytes(index, wordBytes(word));
  }

  setBytes(index: number, bytes: ArrayLike<number>): void {
    storeBytes(this.cpu, this.values[index], bytes);
  }
}

/** As the processor would store them, so a PROM stays as it is. */
export function storeBytes({ bus }: Processor, address: number, bytes: ArrayLike<number>): void {
  for (let i = 0; i < bytes.length; i++) bus.store((address + i) & 0xffff, bytes[i]);
}
