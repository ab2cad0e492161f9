/** What has been written on a link's drives, in sessionStorage: it outlasts a reload, and is out of other links' reach. */
import { sameBytes, toBytes, toText } from '../../engine/bytes.ts';
import { type Diskette, type DiskFile, DRIVE_COUNT, type Drives, filesOf } from '../../engine/files/diskette.ts';
import { entryOf, type FileEntry, fileFrom, isFileEntry } from '../file-entry.ts';

type StoredFile = FileEntry & { base64: string };
type StoredDrives = Record<number, (StoredFile | null)[]>;

/** The version is in the key, so that no release reads or overwrites another's. The link's fragment follows. */
const KEY_PREFIX = 'basic80.link-drives.v1';

export class LinkDrives implements Drives {
  private readonly key: string;
  private readonly stored: StoredDrives = {};
  private readonly diskettes: Diskette[];

  constructor(
    hash: string,
    /** The files that the link itself carries. */
    private readonly carried: readonly Diskette[],
    /** `isStored` is false if the browser had no room for the change, which then lasts only as long as the page. */
    private readonly onChange: (drive: number, isStored: boolean) => void,
  ) {
    this.key = KEY_PREFIX + hash;
    this.diskettes = Array.from({ length: DRIVE_COUNT }, (_, drive) => carried[drive] ?? []);
    try {
      const stored = JSON.parse(sessionStorage.getItem(this.key) ?? '{}') as StoredDrives;
      for (let drive = 0; drive < DRIVE_COUNT; drive++) {
        if (!stored[drive]) continue;
        this.diskettes[drive] = stored[drive].map((file) => (isFileEntry(file) ? decode(file) : null));
        this.stored[drive] = stored[drive];
      }
    } catch {
      // Without storage there are the link's own files.
    }
  }

  read(drive: number): Diskette {
    return this.diskettes[drive];
  }

  update(drive: number, change: (diskette: Diskette) => Diskette): void {
    this.diskettes[drive] = change(this.diskettes[drive]);
    this.stored[drive] = this.diskettes[drive].map((file) => file && encode(file));
    this.onChange(drive, this.store());
  }

  /** For each drive, the files that opening the link again would not bring back. */
  newFiles(): DiskFile[][] {
    return this.diskettes.map((diskette, drive) => {
      const carried = filesOf(this.carried[drive] ?? []);
      return filesOf(diskette).filter(
        (file) => !carried.some(({ name, data }) => name === file.name && sameBytes(data, file.data)),
      );
    });
  }

  /** The link's next visit starts with its own files again. */
  forget(): void {
    try {
      sessionStorage.removeItem(this.key);
    } catch {
      // Then nothing was stored either.
    }
  }

  private store(): boolean {
    try {
      sessionStorage.setItem(this.key, JSON.stringify(this.stored));
      return true;
    } catch {
      return false;
    }
  }
}

function encode(file: DiskFile): StoredFile {
  return { ...entryOf(file), base64: btoa(toText(file.data)) };
}

function decode(file: StoredFile): DiskFile {
  return fileFrom(file, toBytes(atob(file.base64)));
}
