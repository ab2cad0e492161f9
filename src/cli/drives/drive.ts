import type { Diskette } from '../../engine/files/diskette.ts';

/** One drive, whatever holds its files. */
export interface Drive {
  read(): Diskette;
  /** Replaces what the last `read` gave. */
  write(diskette: Diskette): void;
}
