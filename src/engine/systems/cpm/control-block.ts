import { ErrorCode, fail } from '../../errors.ts';
import type { Mode } from '../../files/channel.ts';
import { BLOCK_SIZE } from '../../files/diskette.ts';
import type { Draft } from '../../files/draft.ts';
import type { Task } from '../../task.ts';
import type { CpmDisks, OpenName } from './disks.ts';
import { formatPath } from './path.ts';
import { fillSector } from './sectors.ts';

const EXTENT_SECTORS = 128;

/** One file number's way to the sectors of a file, which are counted from 0. */
export class ControlBlock {
  /** How many sectors the file had in the extent that was last used. */
  extentCount = 0;
  private extent = 0;
  private hasLostWriting = false;

  constructor(
    private readonly disks: CpmDisks,
    readonly name: OpenName,
    private readonly mode: Mode,
    /** Whether it asks CP/M for sectors by number. If not, it reads on, and opens each extent that it jumps to. */
    private readonly seeks: boolean,
    private readonly notify: (text: string) => void,
    /** Brings a stored file to the form in which it is to be read. */
    private readonly asRead = (data: Uint8Array): Uint8Array => data,
  ) {
    this.reach(0);
  }

  private get draft(): Draft | undefined {
    return this.name.handle?.draft;
  }

  read(sector: number, into: Uint8Array): boolean {
    const exists = fillSector(into, this.contents, sector);
    const changesExtent = this.mode === 'R' && extentOf(sector) !== this.extent;
    if (exists || (this.name.file && (this.seeks || changesExtent))) this.reach(sector);
    return exists;
  }

  write(sector: number, bytes: Uint8Array): void {
    const { draft, name } = this;
    if (draft) {
      draft.write(sector, bytes);
      this.reach(sector);
    } else if (name.file) {
      fail(ErrorCode.BadFileMode, `${formatPath(name.path)} is write-protected.`);
    } else if (!this.hasLostWriting && name.path.name) {
      this.hasLostWriting = true;
      this.notify(`${formatPath(name.path)} was renamed or killed while open, so the rest of its output went nowhere.`);
    }
  }

  /** Throws Disk full unless the sector can be written later. */
  claim(sector: number): void {
    this.draft?.claimBlock(sector);
  }

  *store(): Task {
    if (this.name.handle && this.mode !== 'I') yield* this.disks.store(this.name.handle);
  }

  release(): void {
    this.disks.closeName(this.name, this.mode);
  }

  private get contents(): Uint8Array {
    return this.draft?.bytes ?? (this.name.file ? this.asRead(this.name.file.data) : new Uint8Array());
  }

  private reach(sector: number): void {
    this.extent = extentOf(sector);
    const beyond = Math.ceil((this.draft ?? this.contents).length / BLOCK_SIZE) - this.extent * EXTENT_SECTORS;
    this.extentCount = Math.max(0, Math.min(EXTENT_SECTORS, beyond));
  }
}

function extentOf(sector: number): number {
  return Math.floor(sector / EXTENT_SECTORS);
}
