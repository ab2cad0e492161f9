import { type Diskette, DRIVE_COUNT, type Drives } from './diskette.ts';

/** Scratch drives that last as long as the object. */
export class MemoryDrives implements Drives {
  private readonly diskettes: Diskette[];

  constructor(diskettes: Readonly<Record<number, Diskette>> = {}) {
    this.diskettes = Array.from({ length: DRIVE_COUNT }, (_, drive) => diskettes[drive] ?? []);
  }

  read(drive: number): Diskette {
    return this.diskettes[drive];
  }

  update(drive: number, change: (diskette: Diskette) => Diskette): void {
    this.diskettes[drive] = change(this.diskettes[drive]);
  }
}
