/** The two ends of the drives that a worker uses through its page. */
import { sameBytes } from '../bytes.ts';
import type { Diskette, DiskFile, Drives } from '../files/diskette.ts';
import type { PageCalls } from './protocol.ts';

type DriveCalls = Pick<PageCalls, 'readDrive' | 'swapDrive'>;

/** A change cannot be posted, so it is made here, and made again if another tab wrote in the meantime. */
export function remoteDrives(page: DriveCalls): Drives {
  return {
    read: (drive) => page.readDrive(drive),
    async update(drive, change) {
      for (;;) {
        const base = await page.readDrive(drive);
        if (await page.swapDrive(drive, base, change(base))) return;
      }
    },
  };
}

class StaleBase extends Error {}

export function serveDrives(drives: Drives): DriveCalls {
  return {
    readDrive: async (drive) => drives.read(drive),
    async swapDrive(drive, base, changed) {
      try {
        await drives.update(drive, (newest) => {
          if (!sameDiskette(newest, base)) throw new StaleBase();
          return changed;
        });
        return true;
      } catch (error) {
        if (error instanceof StaleBase) return false;
        throw error;
      }
    },
  };
}

function sameDiskette(a: Diskette, b: Diskette): boolean {
  return a.length === b.length && a.every((file, slot) => sameFile(file, b[slot]));
}

function sameFile(a: DiskFile | null, b: DiskFile | null): boolean {
  if (!a || !b) return a === b;
  return (
    a.name === b.name &&
    a.attributes === b.attributes &&
    !a.endsInEmptyBlock === !b.endsInEmptyBlock &&
    a.gaps?.join() === b.gaps?.join() &&
    sameBytes(a.data, b.data)
  );
}
