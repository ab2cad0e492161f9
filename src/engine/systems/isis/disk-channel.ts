import type { Task } from '../../task.ts';
import { atOnce, type Channel, type Mode } from '../../files/channel.ts';
import { BLOCK_SIZE } from '../../files/diskette.ts';
import type { Disks, Handle } from '../../files/disks.ts';
import type { DiskPath } from '../../files/path.ts';
import type { PlainText } from '../../files/plain-text.ts';

/** An open disk file, read or written from its start. */
export class DiskChannel implements Channel {
  private at = 0;
  private text?: Uint8Array;

  private constructor(
    private readonly disks: Disks,
    readonly handle: Handle,
    private readonly plainText?: PlainText,
  ) {}

  static *open(disks: Disks, path: DiskPath, mode: Mode, plainText?: PlainText): Task<Channel> {
    return new DiskChannel(disks, yield* disks.open(path, mode), mode === 'R' ? undefined : plainText);
  }

  read(): Task<Uint8Array> {
    const { data } = this.handle.entry;
    this.text ??= this.plainText?.data(data) ?? data;
    return atOnce(this.text.subarray(this.at, (this.at += BLOCK_SIZE)));
  }

  write(bytes: Uint8Array): void {
    this.handle.draft?.append(bytes);
  }

  claimBlock(): void {
    this.handle.draft?.claimBlock();
  }

  close(): Task {
    if (this.handle.draft) this.plainText?.notePrinted(this.handle.draft.bytes);
    return this.disks.store(this.handle);
  }
}
