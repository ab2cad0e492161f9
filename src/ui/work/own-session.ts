import { isIntelModel, type MachineModel } from '../../engine/host.ts';
import { BrowserDrives, type DriveChange } from '../../storage/browser/drives.ts';
import { Shelf } from '../../storage/browser/kept.ts';
import { isEmptyProgram } from '../../storage/browser/empty-program.ts';
import { isSameProgram, WorkingProgram } from '../../storage/browser/working-program.ts';
import { pathOf } from '../drives/names.ts';
import { driveChanged } from '../drives/store.ts';
import { notify } from '../notices/notices.ts';
import { announceHandover, takeHandover } from './handover.ts';
import { RECOVER_ACTION } from '../drives/recover.ts';
import { useSettings } from '../settings/settings.ts';
import type { Session } from '../session/session.ts';
import {
  askForPersistence,
  warnOfUnkeptWork,
  warnOfUnreadProgram,
  warnOfUnsavedProgram,
  withNotices,
} from './storage-notices.ts';

/** The visitor's drives, and the program that this tab or the last closed one had. */
export async function openOwnSession(): Promise<Session> {
  const shelf = new Shelf(true, warnOfUnkeptWork);
  const working = await WorkingProgram.open(shelf);
  working.onFault = warnOfUnsavedProgram;
  document.addEventListener('visibilitychange', () => working.write());

  const drives = new BrowserDrives(working.tab, (change) => {
    driveChanged(change.drive);
    reportConflicts(change, working.tab.id);
  });
  const fromLink = takeHandover();
  if (fromLink) announceHandover(fromLink, !isEmptyProgram(working.program));
  else if (working.origin === 'closed tab') void welcomeBack(working);
  else if (working.origin === 'unreadable') warnOfUnreadProgram();

  const start = fromLink?.program ? fromLink : working;
  let isFirstReport = true;
  return {
    kind: 'own',
    tabId: working.tab.id,
    drives: withNotices(drives),
    model: start.model ?? modelOfUnnamed(start.program),
    program: fromLink?.program ?? (isEmptyProgram(working.program) ? undefined : working.program),
    run: false,
    options: fromLink?.setup ?? {},
    shelf,
    saveProgram(image, model) {
      // The machine may have started with a link's program, or have had no room for the restored one.
      if (isFirstReport && !isSameProgram({ program: image, model }, working))
        void shelf.keep({ kind: 'program', cause: 'host', program: working.program, model: working.model });
      isFirstReport = false;
      working.save(image, model);
      if (!isEmptyProgram(image)) askForPersistence();
    },
    leftBehind: () => working.leftBehind(),
  };
}

/** With no program, the machine last chosen. A program that names no machine is Intel's. */
function modelOfUnnamed(program: Uint8Array | undefined): MachineModel {
  const { model } = useSettings.getState();
  return isIntelModel(model) || !program || isEmptyProgram(program) ? model : 'isis';
}

async function welcomeBack(working: WorkingProgram): Promise<void> {
  const others = (await working.leftBehind().catch(() => [])).length;
  const news = [
    isEmptyProgram(working.program) ? '' : 'Your program from last time is back in memory.',
    others === 0 ? '' : `${others === 1 ? 'Another closed tab' : `${others} other closed tabs`} had a program too.`,
  ];
  const text = news.join(' ').trim();
  if (text) notify({ text, action: others === 0 ? undefined : RECOVER_ACTION });
}

function reportConflicts({ drive, conflicts }: DriveChange, tabId: string): void {
  for (const { name, loser, winner } of conflicts) {
    const path = pathOf(drive, name);
    const text =
      winner === tabId
        ? `Another tab had changed ${path}. Its version has been kept.`
        : `Another tab replaced or deleted ${path}. Your version has been kept.`;
    if (tabId === winner || tabId === loser)
      notify({ key: `conflict ${path}`, text, stays: true, action: RECOVER_ACTION });
  }
}
