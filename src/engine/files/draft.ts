import { BLOCK_SIZE, blocksFor, type DiskFile, listedBlocks, POINTERS_PER_BLOCK } from './diskette.ts';

/** Making a buffer costs far more than its size does. */
const LEAST_ROOM = 32 * BLOCK_SIZE;

/** What a draft asks of the drive that it will be stored on. */
export interface Allocator {
  /** Throws Disk full unless the draft may take so many blocks in all. */
  claim(blocks: number): void;
  takingDataBlock(): void;
  wrotePointerBlock(): void;
}

/** The new contents of a file that is open for writing. They reach the drive only as a whole. */
export class Draft {
  /** Whether it differs from what was last stored. */
  isChanged = false;
  private data: Uint8Array;
  /** The data blocks that take room on the disk. */
  private readonly taken = new Set<number>();
  private blockCount: number;
  private bytesInLastBlock: number;
  /** The pointer block that ISIS-II would have in memory, and whether it would have to write it back. */
  private pointerBlock = 0;
  private hasNewPointers = false;

  constructor(
    file: DiskFile,
    private readonly allocator: Allocator,
  ) {
    this.data = file.data.slice();
    this.blockCount = listedBlocks(file);
    this.bytesInLastBlock = file.data.length - (this.blockCount - 1) * BLOCK_SIZE;
    for (let block = 0; block * BLOCK_SIZE < file.data.length; block++) this.taken.add(block);
    for (const gap of file.gaps ?? []) this.taken.delete(gap);
  }

  get length(): number {
    return (this.blockCount - 1) * BLOCK_SIZE + this.bytesInLastBlock;
  }

  /** The contents, only lent. */
  get bytes(): Uint8Array {
    return this.data.subarray(0, this.length);
  }

  /** Whether a SEEK has left a last block that holds no bytes. */
  get endsInEmptyBlock(): boolean {
    return this.bytesInLastBlock === 0;
  }

  get blocksTaken(): number {
    return this.blocksWith(this.blockCount, this.taken.size);
  }

  /** Finds the length as LOF does, by going to the end and back. */
  measure(): number {
    if (this.blockCount > (this.pointerBlock + 1) * POINTERS_PER_BLOCK) this.leavePointerBlock();
    return this.length;
  }

  /** `unsent` is what a sequential file's buffer would add to it. */
  contents(unsent: Uint8Array): Omit<DiskFile, 'name' | 'attributes'> {
    const data = new Uint8Array(this.length + unsent.length);
    data.set(this.data.subarray(0, this.length));
    data.set(unsent, this.length);
    const gaps: number[] = [];
    for (let block = 0; block * BLOCK_SIZE < this.length; block++) if (!this.taken.has(block)) gaps.push(block);
    return { data, ...(gaps.length > 0 && { gaps }), ...(this.bytesInLastBlock === 0 && { endsInEmptyBlock: true }) };
  }

  /** Makes the file end so many bytes into a block, as a SEEK past its end does. The gap takes no room. */
  extend(block: number, bytes: number): void {
    this.reach(block);
    this.bytesInLastBlock = bytes;
    this.isChanged = true;
  }

  /** Throws Disk full unless a block can be written, which by default is a new last one. */
  claimBlock(block = this.blockCount): void {
    if (!this.taken.has(block)) this.claim(block, 1);
  }

  append(bytes: Uint8Array): void {
    this.write(this.blockCount, bytes);
  }

  write(block: number, bytes: Uint8Array): void {
    this.take(block);
    const start = block * BLOCK_SIZE;
    if (this.data.length < start + BLOCK_SIZE) {
      const larger = new Uint8Array(Math.max(2 * (start + BLOCK_SIZE), LEAST_ROOM));
      larger.set(this.data);
      this.data = larger;
    }
    this.data.set(bytes, start);
    if (block === this.blockCount - 1) this.bytesInLastBlock = bytes.length;
    this.isChanged = true;
  }

  /**
   * Gives how many bytes the block holds. Even reading makes ISIS-II lengthen the file to reach the block. The new last
   * block is empty, unless it directly follows a full one, whose count of bytes it then inherits.
   */
  read(block: number, into: Uint8Array): number {
    if (block === 0 && this.blockCount === 0) return 0;
    const isBeyondEnd = block * BLOCK_SIZE > this.length;
    this.reach(block);
    if (isBeyondEnd) this.bytesInLastBlock = 0;
    const length = block === this.blockCount - 1 ? this.bytesInLastBlock : BLOCK_SIZE;
    const stored = this.data.subarray(block * BLOCK_SIZE, block * BLOCK_SIZE + length);
    into.set(stored);
    into.fill(0, stored.length, length);
    return length;
  }

  private take(block: number): void {
    const isNew = !this.taken.has(block);
    if (isNew) this.claim(block, 1);
    this.reach(block);
    if (!isNew) return;
    this.allocator.takingDataBlock();
    this.taken.add(block);
    this.hasNewPointers = true;
  }

  /** Moves to a block, adding the pointer blocks that lead to it. */
  private reach(block: number): void {
    if (block >= this.blockCount) {
      this.claim(block, 0);
      const before = this.blocksTaken;
      this.blockCount = block + 1;
      this.hasNewPointers ||= this.blocksTaken > before;
      this.isChanged = true;
    }
    const pointerBlock = Math.floor(block / POINTERS_PER_BLOCK);
    if (pointerBlock !== this.pointerBlock) this.leavePointerBlock();
    this.pointerBlock = pointerBlock;
  }

  private leavePointerBlock(): void {
    if (this.hasNewPointers) this.allocator.wrotePointerBlock();
    this.hasNewPointers = false;
  }

  private claim(block: number, dataBlocks: number): void {
    this.allocator.claim(this.blocksWith(Math.max(this.blockCount, block + 1), this.taken.size + dataBlocks));
  }

  private blocksWith(blockCount: number, takenCount: number): number {
    return blocksFor(blockCount * BLOCK_SIZE, blockCount - takenCount);
  }
}
