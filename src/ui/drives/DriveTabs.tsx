import type { ReactElement } from 'react';
import { filesOf } from '../../engine/files/diskette.ts';
import { moveFocus } from '../controls/arrow-keys.ts';
import { ALL_DRIVES, counted, hasLongNames, isisDrive, pathOf } from './names.ts';
import { selectDrive, useDrives } from './store.ts';
import { useDiskette } from './use-diskette.ts';

/** The ten drives. Each is a place to drop files, and has a mark if it holds any. */
export function DriveTabs(): ReactElement {
  return (
    <div
      className="drive-tabs"
      role="tablist"
      aria-label="Drive"
      onKeyDown={(event) => moveFocus(event, 'ArrowLeft', 'ArrowRight')?.click()}
    >
      {ALL_DRIVES.map((drive) => (
        <DriveTab key={drive} drive={drive} />
      ))}
    </div>
  );
}

function DriveTab({ drive }: { drive: number }): ReactElement {
  const isSelected = useDrives(({ selected }) => selected === drive);
  const isDropTarget = useDrives(({ dropDrive }) => dropDrive === drive);
  const count = filesOf(useDiskette(drive).diskette ?? []).length;
  return (
    <button
      type="button"
      role="tab"
      className={['mono', count > 0 && 'has-files', isDropTarget && 'is-drop-target'].filter(Boolean).join(' ')}
      aria-selected={isSelected}
      tabIndex={isSelected ? 0 : -1}
      title={counted(count, 'file')}
      data-drive={drive}
      onClick={() => selectDrive(drive)}
    >
      {pathOf(drive)}
      {hasLongNames() && <span className="visually-hidden"> {isisDrive(drive)}</span>}
    </button>
  );
}
