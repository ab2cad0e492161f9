import { BLOCK_SIZE } from '../../../src/engine/files/diskette.ts';
import { SECTORS_PER_TRACK } from '../../../src/storage/images/layout.ts';

const Port = { status: 0x78, blockLow: 0x79, blockHigh: 0x7a } as const;
const Operation = { read: 4, write: 6 } as const;
/** Four drives ready, the controller present, and double density. */
const READY = 0x7b;
const FINISHED = 0x04;

/** The Intellec's double-density controller. It is handed the address of a parameter block, and finishes at once. */
export class DiskController {
  private blockLow = 0;
  private isFinished = false;
  /** Images that a snapshot holds too, which are copied before they are written. */
  private readonly frozen = new WeakSet<Uint8Array>();

  constructor(
    private readonly memory: Uint8Array,
    public images: Uint8Array[],
  ) {}

  input(port: number): number {
    if (port === Port.status) return READY | (this.isFinished ? FINISHED : 0);
    if (port === Port.blockLow) this.isFinished = false;
    return 0;
  }

  output(port: number, byte: number): void {
    if (port === Port.blockLow) this.blockLow = byte;
    if (port === Port.blockHigh) this.perform((byte << 8) | this.blockLow);
  }

  snapshot(): () => void {
    const { blockLow, isFinished } = this;
    const images = [...this.images];
    for (const image of images) this.frozen.add(image);
    return () => void Object.assign(this, { blockLow, isFinished, images: [...images] });
  }

  private perform(block: number): void {
    const { memory, images } = this;
    const [, instruction, count, track, sector, low, high] = memory.subarray(block);
    const [drive, operation] = [(instruction >> 4) & 3, instruction & 7];
    if (operation === Operation.write && this.frozen.has(images[drive])) images[drive] = images[drive].slice();
    const start = (track * SECTORS_PER_TRACK.double + (sector & 0x3f) - 1) * BLOCK_SIZE;
    const sectors = images[drive].subarray(start, start + count * BLOCK_SIZE);
    const buffer = memory.subarray((high << 8) | low).subarray(0, sectors.length);
    if (operation === Operation.read) buffer.set(sectors.subarray(0, buffer.length));
    if (operation === Operation.write) sectors.set(buffer);
    this.isFinished = true;
  }
}
