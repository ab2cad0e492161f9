/** The four files in which a diskette keeps its own records. A drive has none, so they are made up as they are read. */
import { directoryEntry, ENTRY_SIZE, Status, unusedEntry } from '../../../files/directory-entry.ts';
import { Attribute, blocksFor, blocksOf, CAPACITY_BLOCKS, type DiskFile } from '../../../files/diskette.ts';
import type { Disks } from '../../../files/disks.ts';
import { type DiskPath, SYSTEM_FILES } from '../../../files/path.ts';
import type { Task } from '../../../task.ts';
import { StoredStream } from './disk-stream.ts';

export const OWN_FILES: DiskFile[] = Object.entries(SYSTEM_FILES).map(([name, length]) => ({
  name,
  attributes: Attribute.invisible | Attribute.format,
  data: new Uint8Array(length),
}));
export const ALL_BLOCKS = OWN_FILES.reduce((sum, { data }) => sum + blocksFor(data.length), CAPACITY_BLOCKS);

/** The track and sector of each one's pointer block. */
const OWN_POINTERS = [0x101, 0x201, 0x018, 0x019];
const SECTORS_PER_TRACK = 52;

export function ownFile({ name }: DiskPath): DiskFile | undefined {
  return OWN_FILES.find((file) => file.name === name);
}

/** It shows what the program does to the drive while it is open, as Intel's COPY and DELETE expect. */
export class OwnFileStream extends StoredStream {
  isStale = true;

  constructor(
    private readonly disks: Disks,
    private readonly drive: number,
    file: DiskFile,
  ) {
    super({ ...file, data: file.data.slice() });
  }

  override *read(count: number): Task<Uint8Array> {
    if (this.isStale) yield* this.refresh();
    return this.take(count);
  }

  private *refresh(): Task {
    const { disks, drive, data, file } = this;
    if (file.name === 'ISIS.DIR') data.set(directory(yield* disks.slots(drive), data.length / ENTRY_SIZE));
    if (file.name === 'ISIS.MAP') {
      const used = ALL_BLOCKS - (yield* disks.freeBlocks(drive));
      data.fill(0).fill(0xff, 0, used >> 3)[used >> 3] = 0xff00 >> (used & 7);
    }
    this.isStale = false;
  }
}

/** The files are said to lie one after another, as they do in an image of the drive. */
function directory(slots: readonly (DiskFile | null)[], entryCount: number): number[] {
  const entries = OWN_FILES.map((file, i) => directoryEntry(file, OWN_POINTERS[i]));
  let next = ALL_BLOCKS - CAPACITY_BLOCKS;
  for (const file of slots) {
    const pointers = (Math.floor(next / SECTORS_PER_TRACK) << 8) + (next % SECTORS_PER_TRACK) + 1;
    entries.push(file ? directoryEntry(file, pointers) : unusedEntry(Status.deleted));
    if (file) next += blocksOf(file);
  }
  while (entries.length < entryCount) entries.push(unusedEntry(Status.neverUsed));
  return entries.slice(0, entryCount).flat();
}
