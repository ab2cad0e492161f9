import { ErrorCode, fail } from '../errors.ts';
import type { Task } from '../task.ts';
import type { Channel } from './channel.ts';
import type { Draft } from './draft.ts';

const LAST_RECORD = 32767;

/** A file open for GET and PUT. The byte bucket has no draft. */
export class RandomFile {
  readonly mode = 'R' as const;
  /** The record last read or written. */
  location = 0;
  private hasRecord = false;

  constructor(
    private readonly buffer: Uint8Array,
    private readonly channel: Channel,
    private readonly draft?: Draft,
  ) {
    // The original's OPEN clears just these bytes of the buffer.
    buffer.fill(0, 4, 8);
  }

  get(record: number): void {
    this.hasRecord = (this.draft?.read(blockOf(record), this.buffer) ?? 0) > 0;
    this.location = record;
  }

  put(record: number): void {
    this.draft?.write(blockOf(record), this.buffer);
    this.hasRecord = true;
    this.location = record;
  }

  /** With no record in hand, EOF reads on from where the file stands: its start, or else its end. */
  isAtEnd(): boolean {
    if (this.location === 0) this.get(1);
    else if (!this.hasRecord) this.location++;
    return !this.hasRecord;
  }

  close(): Task {
    return this.channel.close();
  }
}

function blockOf(record: number): number {
  return record >= 1 && record <= LAST_RECORD ? record - 1 : fail(ErrorCode.BadRecordNumber);
}
