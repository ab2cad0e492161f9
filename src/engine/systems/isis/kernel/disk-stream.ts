import { atOnce } from '../../../files/channel.ts';
import { BLOCK_SIZE, type DiskFile } from '../../../files/diskette.ts';
import type { Draft } from '../../../files/draft.ts';
import type { Task } from '../../../task.ts';
import { refuse, Status } from './faults.ts';
import type { Stream } from './stream.ts';

export const SeekMode = { tell: 0, back: 1, to: 2, forward: 3, end: 4 } as const;
/** ISIS-II counts blocks in 15 bits. */
const BLOCK_MASK = 0x7fff;

/** A block and a byte in it. The end of one block is not the start of the next: SEEK tells them apart. */
export type Place = [block: number, byte: number];

/** A disk file and a place in it. */
export abstract class DiskStream implements Stream {
  place: Place = [0, 0];

  abstract read(count: number): Task<Uint8Array>;
  abstract write(bytes: Uint8Array): void;
  abstract close(): Task;
  protected abstract end(): Place;
  /** Goes to a place that SEEK has worked out, which may be past the end. */
  protected abstract goTo(place: Place): void;

  seek(mode: number, blocks: number, bytes: number): void {
    if (mode === SeekMode.end) return this.goTo(this.end());
    const distance = (blocks & BLOCK_MASK) * BLOCK_SIZE + bytes;
    if (mode !== SeekMode.to && distance === 0) return;
    if (mode === SeekMode.forward) return this.goTo(placeAfter(this.offset + distance));
    const target = mode === SeekMode.to ? distance : this.offset - distance;
    this.goTo(target < 0 ? [0, 0] : [Math.floor(target / BLOCK_SIZE), target % BLOCK_SIZE]);
    if (target < 0) refuse(Status.seekBeforeStart);
  }

  protected get offset(): number {
    return offsetOf(this.place);
  }
}

function offsetOf([block, byte]: Place): number {
  return block * BLOCK_SIZE + byte;
}

/** Where reading or writing so many bytes leaves off. */
function placeAfter(count: number, endsInEmptyBlock = false): Place {
  const block = Math.max(0, Math.ceil(count / BLOCK_SIZE) - (endsInEmptyBlock ? 0 : 1));
  return [block, count - block * BLOCK_SIZE];
}

/** A file that is open only for reading. */
export class StoredStream extends DiskStream {
  protected readonly data: Uint8Array;

  constructor(protected readonly file: DiskFile) {
    super();
    this.data = file.data;
  }

  read(count: number): Task<Uint8Array> {
    return atOnce(this.take(count));
  }

  take(count: number): Uint8Array {
    const bytes = this.data.subarray(this.offset, this.offset + count);
    if (bytes.length > 0) this.place = placeAfter(this.offset + bytes.length);
    return bytes;
  }

  write(): void {
    refuse(Status.writeToInput);
  }

  close(): Task {
    return atOnce(undefined);
  }

  protected end(): Place {
    return placeAfter(this.data.length, this.file.endsInEmptyBlock);
  }

  protected goTo(place: Place): void {
    const isPastEnd = offsetOf(place) > this.data.length;
    this.place = isPastEnd ? this.end() : place;
    if (isPastEnd) refuse(Status.seekPastEnd);
  }
}

/** A file that is open for writing or update. It reaches its drive only as a whole. */
export class DraftStream extends DiskStream {
  private readonly block = new Uint8Array(BLOCK_SIZE);

  constructor(
    private readonly draft: Draft,
    readonly close: () => Task,
  ) {
    super();
  }

  read(count: number): Task<Uint8Array> {
    const { draft, block } = this;
    const bytes = new Uint8Array(count);
    let done = 0;
    // After a SEEK to the block that follows a full last one, ISIS-II misses the end, and reading lengthens the file.
    const missesEnd = this.offset === draft.length && this.place[0] > 0 && this.place[1] === 0;
    if (missesEnd && !draft.endsInEmptyBlock && count > 0) draft.extend(this.place[0], Math.min(count, BLOCK_SIZE));
    while (done < count && this.offset < draft.length) {
      const [number, start] = this.nextPlace();
      const end = Math.min(draft.read(number, block), start + count - done);
      bytes.set(block.subarray(start, end), done);
      done += end - start;
      this.place = [number, end];
    }
    return atOnce(bytes.subarray(0, done));
  }

  write(bytes: Uint8Array): void {
    const { draft, block } = this;
    for (let done = 0; done < bytes.length;) {
      const [number, start] = this.nextPlace();
      const held = number * BLOCK_SIZE < draft.length ? draft.read(number, block) : 0;
      const part = bytes.subarray(done, done + BLOCK_SIZE - start);
      block.set(part, start);
      draft.write(number, block.subarray(0, Math.max(held, start + part.length)));
      done += part.length;
      this.place = [number, start + part.length];
    }
  }

  protected end(): Place {
    return placeAfter(this.draft.measure(), this.draft.endsInEmptyBlock);
  }

  protected goTo(place: Place): void {
    if (offsetOf(place) > this.draft.length) this.draft.extend(...place);
    this.place = place;
  }

  private nextPlace(): Place {
    const [block, byte] = this.place;
    return byte === BLOCK_SIZE ? [block + 1, 0] : this.place;
  }
}
