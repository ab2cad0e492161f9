import { mkdirSync, statSync } from 'node:fs';
import { type Diskette, DRIVE_COUNT, type Drives } from '../../engine/files/diskette.ts';
import { examplesDiskette } from '../../storage/examples/diskette.ts';
import { EXAMPLES_DRIVE } from '../../storage/examples/drive.ts';
import { aboutFile } from '../host-files.ts';
import { reportOnce } from '../report.ts';
import { withDiskErrors } from './disk-error.ts';
import type { Drive } from './drive.ts';
import { FolderDrive } from './folder-drive.ts';
import { ImageDrive } from './image-drive.ts';

const NEW_IMAGE_NAME = /\.(img|imd)$/i;

/** Ten drives: the folders and images given, and scratch diskettes for the rest. */
export function mountDrives(mounts: ReadonlyMap<number, string>, hasLetters = false): Drives {
  const drives = Array.from({ length: DRIVE_COUNT }, (_, number) => {
    const path = mounts.get(number);
    return path === undefined ? scratchDrive(number, hasLetters) : aboutFile(path, () => hostDrive(path));
  });
  const guarded = <T>(number: number, action: (drive: Drive) => T): T =>
    withDiskErrors(mounts.get(number) ?? '', () => action(drives[number]));
  return {
    read: (number) => guarded(number, (drive) => drive.read()),
    update: (number, change) => guarded(number, (drive) => drive.write(change(drive.read()))),
  };
}

function hostDrive(path: string): Drive {
  const found = statSync(path, { throwIfNoEntry: false });
  if (found ? !found.isDirectory() : NEW_IMAGE_NAME.test(path)) return new ImageDrive(path);
  mkdirSync(path, { recursive: true });
  return new FolderDrive(path);
}

function scratchDrive(number: number, hasLetter: boolean): Drive {
  const name = hasLetter ? `${String.fromCharCode(0x41 + number)}:` : `:F${number}:`;
  let contents: Diskette | undefined;
  const warn = reportOnce(`${name} is a scratch drive, lost at exit. Keep its files with --drive ${number}=FOLDER.`);
  return {
    read: () => (contents ??= number === EXAMPLES_DRIVE ? examplesDiskette() : []),
    write(diskette) {
      warn();
      contents = diskette;
    },
  };
}
