import { sameBytes } from '../../engine/bytes.ts';
import { type Diskette, type DiskFile, type Drives, filesOf, findFile } from '../../engine/files/diskette.ts';
import { EXAMPLES_DRIVE } from '../examples/drive.ts';
import { readRecord, transact, versionFor } from './database.ts';
import { isRefusal } from './fault.ts';
import { KEPT_KEYS, keepWithin, stamped } from './kept.ts';
import type { Tab } from './tab.ts';

/** Which tab last changed a file's bytes, and when. */
interface Writer {
  tab: string;
  at: number;
}

interface DriveRecord {
  slots: Diskette;
  writers: Record<string, Writer>;
}

/** A file that one tab replaced or killed after another had changed it. The other's version has been kept. */
export interface Conflict {
  name: string;
  loser: string;
  winner: string;
}

/** A commit, by this tab or by another. */
export interface DriveChange {
  drive: number;
  conflicts: Conflict[];
}

const CHANNEL = 'basic80.drives';

/** The visitor's ten diskettes, which all tabs share. Each is one record, so a change to it is atomic. */
export class BrowserDrives implements Drives {
  private readonly channel = new BroadcastChannel(CHANNEL);

  constructor(
    private readonly tab: Tab,
    private readonly onChange: (change: DriveChange) => void,
  ) {
    this.channel.onmessage = ({ data }: MessageEvent<DriveChange>) => onChange(data);
  }

  async read(drive: number): Promise<Diskette> {
    const record = await readRecord<DriveRecord>(keyOf(drive)).catch((error: unknown) => {
      // With no storage at all, the examples can still be run.
      if (isRefusal(error)) return undefined;
      throw error;
    });
    return record?.slots ?? newDiskette(drive);
  }

  async update(drive: number, change: (diskette: Diskette) => Diskette): Promise<void> {
    const unwritten: DriveRecord = { slots: await newDiskette(drive), writers: {} };
    const conflicts = await transact([keyOf(drive), KEPT_KEYS.file], (transaction) => {
      const before = transaction.get<DriveRecord>(keyOf(drive)) ?? unwritten;
      const slots = change(before.slots).map((file) => file && storable(file));
      const { writers, lost } = compare(before, slots, { tab: this.tab.id, at: Date.now() });
      transaction.put(keyOf(drive), { slots, writers }, versionFor({ files: filesOf(slots) }));
      return lost
        .filter(({ name }) => this.isUnseen(before.writers[name]))
        .map((file) => {
          keepWithin(transaction, stamped({ kind: 'file', cause: 'conflict', drive, file }));
          return { name: file.name, loser: before.writers[file.name].tab, winner: this.tab.id };
        });
    });
    this.channel.postMessage({ drive, conflicts } satisfies DriveChange);
    this.onChange({ drive, conflicts });
  }

  close(): void {
    this.channel.close();
  }

  /** What another tab wrote during this one's life may be news to the person here. */
  private isUnseen(writer: Writer | undefined): boolean {
    return writer !== undefined && writer.tab !== this.tab.id && writer.at >= this.tab.since;
  }
}

function keyOf(drive: number): string {
  return `drive:${drive}`;
}

async function newDiskette(drive: number): Promise<Diskette> {
  return drive === EXAMPLES_DRIVE ? (await import('../examples/diskette.ts')).examplesDiskette() : [];
}

/** A view of a larger buffer would be stored with all of that buffer. */
function storable(file: DiskFile): DiskFile {
  return file.data.length < file.data.buffer.byteLength ? { ...file, data: file.data.slice() } : file;
}

/** Finds the files whose bytes a change does away with, and each file's writer after it. A renamed file is not lost. */
function compare(
  before: DriveRecord,
  after: Diskette,
  writer: Writer,
): { writers: DriveRecord['writers']; lost: DiskFile[] } {
  const isIn = (diskette: Diskette, file: DiskFile): boolean => {
    const namesake = findFile(diskette, file.name);
    return namesake !== undefined && (namesake.data === file.data || sameBytes(namesake.data, file.data));
  };
  let lost = filesOf(before.slots).filter((file) => !isIn(after, file));
  const writers: DriveRecord['writers'] = {};
  for (const file of filesOf(after)) {
    const origin = isIn(before.slots, file) ? file : lost.find(({ data }) => sameBytes(data, file.data));
    lost = lost.filter((other) => other !== origin);
    writers[file.name] = (origin && before.writers[origin.name]) ?? writer;
  }
  return { writers, lost };
}
