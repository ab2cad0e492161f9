import type { Task } from '../task.ts';
import { atOnce, type Channel, type Mode } from './channel.ts';
import { BLOCK_SIZE } from './diskette.ts';
import type { Disks, Handle } from './disks.ts';
import type { DiskPath } from './path.ts';

/** An open disk file, read or written from its start. */
export class DiskChannel implements Channel {
  private at = 0;

  private constructor(
    private readonly disks: Disks,
    readonly handle: Handle,
  ) {}

  static *open(disks: Disks, path: DiskPath, mode: Mode): Task<Channel> {
    return new DiskChannel(disks, yield* disks.open(path, mode));
  }

  read(): Task<Uint8Array> {
    return atOnce(this.handle.entry.data.subarray(this.at, (this.at += BLOCK_SIZE)));
  }

  write(bytes: Uint8Array): void {
    this.handle.draft?.append(bytes);
  }

  claimBlock(): void {
    this.handle.draft?.claimNextBlock();
  }

  close(): Task {
    return this.disks.store(this.handle);
  }
}
