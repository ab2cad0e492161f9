import { useEffect, useState } from 'react';
import type { Diskette } from '../../engine/files/diskette.ts';
import { currentSession } from '../session/session.ts';
import { reasonOf } from '../notices/attempt.ts';
import { useDrives } from './store.ts';

/** Neither is set until the first read has ended. */
export interface Reading {
  diskette?: Diskette;
  fault?: string;
}

/** A drive's newest contents. Changes that come during a read share the next one. */
export function useDiskette(drive: number): Reading {
  const [reading, setReading] = useState<Reading & { drive?: number }>({});
  useEffect(() => {
    let shown = -1;
    let isReading = false;
    let isWanted = true;
    async function refresh(): Promise<void> {
      const revision = useDrives.getState().revisions[drive];
      if (isReading || revision === shown) return;
      isReading = true;
      const result = await read(drive);
      if (!isWanted) return;
      [isReading, shown] = [false, revision];
      setReading({ ...result, drive });
      await refresh();
    }
    void refresh();
    const unsubscribe = useDrives.subscribe(refresh);
    return () => {
      isWanted = false;
      unsubscribe();
    };
  }, [drive]);
  return reading.drive === drive ? reading : {};
}

async function read(drive: number): Promise<Reading> {
  try {
    return { diskette: await currentSession().drives.read(drive) };
  } catch (error) {
    return { fault: reasonOf(error) };
  }
}
