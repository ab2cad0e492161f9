import type { ReactElement } from 'react';
import { filesOf } from '../../engine/files/diskette.ts';
import { EXAMPLES_DRIVE } from '../../storage/examples/drive.ts';
import { Button } from '../controls/Button.tsx';
import { currentSession } from '../session/session.ts';
import { useMachine } from '../machine/store.ts';
import { BackupReminder } from './BackupReminder.tsx';
import { DriveBar } from './DriveBar.tsx';
import { DriveTabs } from './DriveTabs.tsx';
import { FileTable } from './FileTable.tsx';
import { hasLongNames, pathOf } from './names.ts';
import { Remarks } from './Remarks.tsx';
import { driveChanged, selectDrive, useDrives } from './store.ts';
import { useDiskette } from './use-diskette.ts';
import './drives.css';

export function DrivesPane(): ReactElement {
  const drive = useDrives(({ selected }) => selected);
  // All in the pane is drawn again with the machine's own names.
  useMachine(hasLongNames);
  const { diskette, fault } = useDiskette(drive);
  const files = diskette && filesOf(diskette);
  return (
    <section className="drives" aria-label="Drives">
      <DriveTabs />
      <DriveBar drive={drive} diskette={diskette} />
      <div className="drive-files" role="tabpanel" aria-label={pathOf(drive)} tabIndex={-1}>
        <Remarks />
        {fault && (
          <p className="empty refusal">
            {fault}{' '}
            <Button small onClick={() => driveChanged(drive)}>
              Try again
            </Button>
          </p>
        )}
        {files && (files.length > 0 ? <FileTable drive={drive} files={files} /> : <EmptyDrive drive={drive} />)}
      </div>
      <BackupReminder />
    </section>
  );
}

function EmptyDrive({ drive }: { drive: number }): ReactElement {
  const isOwn = currentSession().kind === 'own';
  return (
    <div className="empty">
      <p>
        {pathOf(drive)} is empty. Type <code>SAVE &quot;{drive === 0 ? '' : pathOf(drive)}MYPROG&quot;</code>, or drop
        listings, data files, a folder, a zip or a diskette image anywhere on the page.
        {!isOwn && " A link's drives last only as long as this tab."}
      </p>
      {isOwn && drive !== EXAMPLES_DRIVE && (
        <Button small onClick={() => selectDrive(EXAMPLES_DRIVE)}>
          See the examples on {pathOf(EXAMPLES_DRIVE)}
        </Button>
      )}
    </div>
  );
}
