import type { Channel } from '../../files/channel.ts';
import { END, ItemReader } from '../../files/item-reader.ts';
import type { Task } from '../../task.ts';

/** A file open for input. It reads a buffer at a time, and only when it needs the next byte. */
export class InputFile extends ItemReader {
  /** How many times it has asked for a buffer, whether or not one came. */
  location = 0;
  private filled = 0;
  private taken = 0;

  constructor(
    private readonly buffer: Uint8Array,
    private readonly channel: Channel,
  ) {
    super();
  }

  *isAtEnd(): Task<boolean> {
    return this.taken === this.filled && !(yield* this.refill());
  }

  protected next(): number | undefined {
    return this.taken < this.filled ? this.buffer[this.taken++] : undefined;
  }

  protected override *nextOfNewBuffer(): Task<number> {
    return (yield* this.isAtEnd()) ? END : this.buffer[this.taken++];
  }

  protected putBack(): void {
    this.taken--;
  }

  private *refill(): Task<boolean> {
    const bytes = yield* this.channel.read();
    this.buffer.set(bytes);
    this.filled = bytes.length;
    this.taken = 0;
    this.location++;
    return this.filled > 0;
  }
}
