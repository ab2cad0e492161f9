/** Text files, which end at a CONTROL-Z. */
import { Char } from '../../characters.ts';
import { BasicError, ErrorCode } from '../../errors.ts';
import { BLOCK_SIZE } from '../../files/diskette.ts';
import { END, ItemReader } from '../../files/item-reader.ts';
import { OutputFile } from '../../files/output-file.ts';
import type { Task } from '../../task.ts';
import type { ControlBlock } from './control-block.ts';

export class TextReader extends ItemReader {
  /** How many times it has asked for a sector, whether or not one came. */
  location = 0;
  private hasEnded = true;
  private taken = 0;

  constructor(
    private readonly buffer: Uint8Array,
    private readonly block: ControlBlock,
  ) {
    super();
    if (block.name.file) this.refill();
  }

  isAtEnd(readsAhead: boolean): boolean {
    if (this.taken === BLOCK_SIZE && !this.hasEnded && readsAhead) this.refill();
    return this.hasEnded || this.buffer[this.taken] === Char.controlZ;
  }

  protected next(): number {
    this.hasEnded = this.isAtEnd(true);
    return this.hasEnded ? END : this.buffer[this.taken++];
  }

  protected putBack(): void {
    this.taken--;
  }

  private refill(): void {
    this.hasEnded = !this.block.read(this.location++, this.buffer);
    this.taken = 0;
  }
}

/** It sends whole sectors, so the last holds after its end mark what was in the buffer before. */
export class TextWriter extends OutputFile {
  private isMarked = false;

  constructor(buffer: Uint8Array, block: ControlBlock) {
    super(buffer, {
      write: () => block.write(this.location, buffer),
      claimBlock: () => block.claim(this.location),
      close: () => block.store(),
    });
  }

  override put(byte: number): void {
    this.isMarked = false;
    super.put(byte);
  }

  override close(): Task {
    try {
      if (!this.isMarked) this.put(Char.controlZ);
      this.isMarked = true;
    } catch (error) {
      // A file that fills its last sector ends there without a mark.
      if (!(error instanceof BasicError && error.code === ErrorCode.DiskFull)) throw error;
    }
    return super.close();
  }
}
