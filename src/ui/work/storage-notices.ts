/** What the person hears when the browser's storage lets them down. */
import type { Drives } from '../../engine/files/diskette.ts';
import { StorageFault } from '../../storage/browser/fault.ts';
import { pathOf } from '../drives/names.ts';
import { useDrives } from '../drives/store.ts';
import { type Notice, notify } from '../notices/notices.ts';
import { RECOVER_ACTION } from '../drives/recover.ts';

/** A program can trap the disk error, so the cause is also told beside the console. */
export function withNotices(drives: Drives): Drives {
  return {
    async read(drive) {
      try {
        return await drives.read(drive);
      } catch (error) {
        if (error instanceof StorageFault) {
          notify({ key: error.detail, tone: 'problem', text: `${error.detail} ${pathOf(drive)} could not be read.` });
        }
        throw error;
      }
    },
    async update(drive, change) {
      askForPersistence();
      try {
        await drives.update(drive, change);
      } catch (error) {
        if (error instanceof StorageFault) {
          const text = `${error.detail} ${pathOf(drive)} was not changed. Your program is still in memory.`;
          notify({ key: error.detail, tone: 'problem', text, action: DOWNLOAD_ACTION });
        }
        throw error;
      }
    },
  };
}

const DOWNLOAD_ACTION = {
  label: 'Download the program',
  run: () => void import('../drives/downloads.ts').then((downloads) => downloads.downloadWorkingProgram()),
};

/** Every later change would meet the same fault, so it is told once. */
function warningOnce(consequence: string, action: Notice['action']): (fault: unknown) => void {
  let hasWarned = false;
  return (fault) => {
    if (hasWarned) return;
    hasWarned = true;
    const cause = fault instanceof StorageFault ? fault.detail : "The browser's storage failed.";
    notify({ key: cause, tone: 'problem', text: `${cause} ${consequence}`, action });
  };
}

export const warnOfUnsavedProgram = warningOnce(
  'Your program is in memory, but will be lost when this tab closes.',
  DOWNLOAD_ACTION,
);

export const warnOfUnkeptWork = warningOnce(
  'What was just replaced can be brought back only until you reload or leave.',
  RECOVER_ACTION,
);

export function warnOfUnreadProgram(): void {
  const text = "The browser's storage failed. If you had a program here last time, look for it under Recover.";
  notify({ tone: 'problem', text, action: RECOVER_ACTION });
}

let hasAsked = false;

/** Not before there is work to protect, since Firefox puts the question to the person. */
export function askForPersistence(): void {
  if (hasAsked) return;
  hasAsked = true;
  navigator.storage?.persist?.().then(
    (isPersistent) => useDrives.setState({ isPersistent }),
    () => {},
  );
}
