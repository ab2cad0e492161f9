import { Char } from '../../characters.ts';
import { ErrorCode, fail } from '../../errors.ts';
import type { Mode } from '../../files/channel.ts';
import { BLOCK_SIZE } from '../../files/diskette.ts';
import type { Draft } from '../../files/draft.ts';
import type { Task } from '../../task.ts';
import type { CpmDisks, OpenName } from './disks.ts';
import { formatPath } from './path.ts';

const EXTENT_SECTORS = 128;

/** One file number's way to the sectors of a file, which are counted from 0. */
export class ControlBlock {
  /** How many sectors the file had in the extent that was last used. */
  extentCount = 0;
  private hasLostWriting = false;

  constructor(
    private readonly disks: CpmDisks,
    readonly name: OpenName,
    readonly mode: Mode,
    private readonly notify: (text: string) => void,
    /** Brings a stored file to the form in which it is to be read. */
    private readonly asRead = (data: Uint8Array): Uint8Array => data,
  ) {
    this.reach(0);
  }

  private get draft(): Draft | undefined {
    return this.name.handle?.draft;
  }

  /** Gives false past the end. A file from elsewhere may end within a sector, which end marks then fill. */
  read(sector: number, into: Uint8Array, isSequential = false): boolean {
    const bytes = this.contents.subarray(sector * BLOCK_SIZE, (sector + 1) * BLOCK_SIZE);
    into.fill(bytes.length > 0 ? Char.controlZ : 0).set(bytes);
    if (bytes.length > 0 || (this.name.file && !isSequential)) this.reach(sector);
    return bytes.length > 0;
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
    const beyond = Math.ceil(this.contents.length / BLOCK_SIZE) - (sector - (sector % EXTENT_SECTORS));
    this.extentCount = Math.max(0, Math.min(EXTENT_SECTORS, beyond));
  }
}
