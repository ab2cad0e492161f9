import { type ReactElement, useEffect, useState } from 'react';
import { marksOf } from '../../storage/backup/marks.ts';
import { EXAMPLES_DRIVE } from '../../storage/examples/drive.ts';
import { Button } from '../controls/Button.tsx';
import { attempt } from '../notices/attempt.ts';
import { currentSession } from '../session/session.ts';
import { downloadBackup } from './downloads.ts';
import { backedUpMarks, useLastBackup } from './last-backup.ts';
import { ALL_DRIVES, counted } from './names.ts';
import { useDrives } from './store.ts';

/** The drives are looked at when they have been left alone for this long. */
const QUIET_MS = 300;

/** Shown while the browser may clear the drives by itself, as Safari does, and some file is in no backup. */
export function BackupReminder(): ReactElement | null {
  const revisions = useDrives((drives) => drives.revisions);
  const isPersistent = useDrives((drives) => drives.isPersistent);
  const lastBackup = useLastBackup();
  const [count, setCount] = useState(0);
  useEffect(() => {
    let isWanted = true;
    // The pane itself tells of a drive that cannot be read.
    const look = (): void =>
      void countAtRisk().then(
        (found) => isWanted && setCount(found),
        () => {},
      );
    const timer = setTimeout(look, QUIET_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [revisions, lastBackup]);

  if (count === 0 || isPersistent) return null;
  return (
    <p className="backup-reminder dim">
      <span title={`${counted(count, 'file')} in no backup`}>
        Some work has no backup. This browser may clear the drives if you stay away.
      </span>
      <Button small variant="quiet" onClick={() => void attempt(downloadBackup)}>
        Back up
      </Button>
    </p>
  );
}

async function countAtRisk(): Promise<number> {
  const { kind, drives } = currentSession();
  if (kind !== 'own' || (await navigator.storage?.persisted?.().catch(() => false))) return 0;
  const diskettes = await Promise.all(ALL_DRIVES.map(async (drive) => drives.read(drive)));
  const { examplesDiskette } = await import('../../storage/examples/diskette.ts');
  const safe = new Set([...backedUpMarks(), ...marksOf(examplesDiskette(), EXAMPLES_DRIVE)]);
  return diskettes.flatMap(marksOf).filter((mark) => !safe.has(mark)).length;
}
