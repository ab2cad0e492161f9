/** Which files the visitor's last backup holds. */
import { create } from 'zustand';
import type { Diskette } from '../../engine/files/diskette.ts';
import { marksOf } from '../../storage/backup/marks.ts';
import { LocalRecord } from '../settings/local-record.ts';

const record = new LocalRecord('basic80.backup', 1);

/** `marks` is what the last backup of this visit held, for a browser that refuses to store it. */
export const useLastBackup = create<{ marks: number[] }>(() => ({ marks: [] }));

export function noteBackup(diskettes: readonly Diskette[]): void {
  const marks = diskettes.flatMap(marksOf);
  record.write({ marks });
  useLastBackup.setState({ marks });
}

export function backedUpMarks(): unknown[] {
  const { marks } = record.read();
  return Array.isArray(marks) ? marks : useLastBackup.getState().marks;
}
