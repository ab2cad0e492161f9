import { ErrorCode, fail } from '../../errors.ts';
import type { Draft } from '../../files/draft.ts';
import type { Records } from '../../files/open-file.ts';

const LAST_RECORD = 32767;

/** A file open for GET and PUT. The byte bucket has no draft. */
export class RandomFile implements Records {
  location = 0;
  private hasRecord = false;

  constructor(
    private readonly buffer: Uint8Array,
    private readonly draft?: Draft,
  ) {
    // The original's OPEN clears just these bytes of the buffer.
    buffer.fill(0, 4, 8);
  }

  get address(): number {
    return this.buffer.byteOffset;
  }

  get length(): number {
    return this.buffer.length;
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
}

function blockOf(record: number): number {
  return record >= 1 && record <= LAST_RECORD ? record - 1 : fail(ErrorCode.BadRecordNumber);
}
