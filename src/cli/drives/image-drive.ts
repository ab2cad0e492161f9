import { realpathSync, type Stats, statSync } from 'node:fs';
import { ErrorCode, fail } from '../../engine/errors.ts';
import type { Diskette } from '../../engine/files/diskette.ts';
import { MOST_IMAGE_BYTES } from '../../storage/images/detect.ts';
import { readDisketteImage } from '../../storage/images/read.ts';
import { type ImageFormat, writeDisketteImage } from '../../storage/images/write.ts';
import { readAtMost, writeAtomically } from '../host-files.ts';
import { report } from '../report.ts';
import type { Drive } from './drive.ts';
import { isReadOnly, stampOf } from './stats.ts';

/**
 * A diskette image as a drive. Each change writes the whole image anew. That would cost a real diskette its boot
 * tracks, its label and whatever could not be read, so only an image that was made here can be changed.
 */
export class ImageDrive implements Drive {
  private diskette: Diskette = [];
  private format: ImageFormat | undefined;
  private stats: Stats | undefined;

  /** An image that does not exist is made when it is first written. */
  constructor(private readonly path: string) {
    this.format = { container: /\.imd$/i.test(path) ? 'imd' : 'raw' };
    this.read();
  }

  read(): Diskette {
    const stats = statSync(this.path, { throwIfNoEntry: false });
    if (stats && (!this.stats || stampOf(stats) !== stampOf(this.stats))) {
      const { files, notes, ownFormat } = readDisketteImage(readAtMost(this.path, MOST_IMAGE_BYTES));
      for (const note of notes) report(`${this.path}: ${note}`);
      this.diskette = files;
      this.format = notes.length === 0 && !isReadOnly(stats) ? ownFormat : undefined;
    }
    this.stats = stats;
    return this.diskette;
  }

  write(diskette: Diskette): void {
    if (!this.format) {
      fail(
        ErrorCode.BadFileMode,
        `${this.path} is read-only: only a sound, writable image that was made here can be changed.`,
      );
    }
    const target = this.stats ? realpathSync(this.path) : this.path;
    writeAtomically(target, writeDisketteImage(diskette, this.format), this.stats?.mode);
    this.stats = statSync(this.path);
    this.diskette = diskette;
  }
}
