import { Char } from '../characters.ts';
import type { Task } from '../task.ts';
import type { Channel } from './channel.ts';
import { BLOCK_SIZE } from './diskette.ts';
import type { FileWriter } from './open-file.ts';

/** A file open for output. A full buffer is sent only when another byte needs the room. */
export class OutputFile implements FileWriter {
  column = 0;
  /** How many whole buffers have been sent. */
  location = 0;
  private filled = 0;
  private sent = 0;

  constructor(
    private readonly buffer: Uint8Array,
    private readonly channel: Omit<Channel, 'read'>,
  ) {}

  get unsent(): Uint8Array {
    // A view costs more to make than a bufferful does to send.
    return this.filled - this.sent === this.buffer.length ? this.buffer : this.buffer.subarray(this.sent, this.filled);
  }

  put(byte: number): void {
    if ((this.filled & (BLOCK_SIZE - 1)) === 0) this.startBuffer();
    this.buffer[this.filled++] = byte;
    this.column = columnAfter(this.column, byte);
  }

  *flush(): Task {
    if (this.channel.takesPartBuffers) this.send();
    if (this.channel.deliver) yield* this.channel.deliver();
  }

  *close(): Task {
    this.send();
    yield* this.channel.close();
  }

  private startBuffer(): void {
    if (this.filled > 0) {
      this.send();
      this.filled = this.sent = 0;
      this.location++;
    }
    this.channel.claimBlock?.();
  }

  private send(): void {
    if (this.sent < this.filled) this.channel.write(this.unsent);
    this.sent = this.filled;
  }
}

/** A file's column is one byte, as in the original. */
export function columnAfter(column: number, byte: number): number {
  return byte >= Char.space ? (column + 1) & 0xff : byte === Char.return ? 0 : column;
}
