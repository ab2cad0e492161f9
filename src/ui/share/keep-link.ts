/** The only way from a link's session to the visitor's drives. */
import { findFile } from '../../engine/files/diskette.ts';
import { BrowserDrives } from '../../storage/browser/drives.ts';
import { isEmptyProgram } from '../../storage/browser/empty-program.ts';
import { Shelf } from '../../storage/browser/kept.ts';
import { WorkingProgram } from '../../storage/browser/working-program.ts';
import { ALL_DRIVES, freeName, pathOf } from '../drives/names.ts';
import { putDiskettes, putFiles } from '../drives/put-files.ts';
import { enterEdits } from '../program/sync.ts';
import { machine } from '../machine/client.ts';
import { hexAddress } from '../proms/actions.ts';
import { occupantOf, storedProms, storeProms, useProms, withProm } from '../machine/proms.ts';
import { leaveLink } from '../work/handover.ts';
import { currentSession } from '../session/session.ts';
import { warnBeforeLeaving } from './leave-warning.ts';

const PROGRAM_NAME = 'SHARED.BAS';

/** Copies the scratch drives' files, the PROMs and the program to the visitor's own, and then goes there. */
export async function keepLink(): Promise<void> {
  await enterEdits(true);
  const program = await machine.programImage();
  const scratch = await Promise.all(
    ALL_DRIVES.map(async (drive) => [drive, await currentSession().drives.read(drive)] as const),
  );
  const shelf = new Shelf(true);
  // The files are written as the tab that this one is about to become, or it would take them for another's.
  const { tab } = await WorkingProgram.open(shelf);
  const into = { drives: new BrowserDrives(tab, () => {}), shelf };
  try {
    const notes = [...(await putDiskettes(scratch, into)).notes, ...keepProms()];
    warnBeforeLeaving(false);
    if (isEmptyProgram(program)) return leaveLink({ notes });
    const own = await into.drives.read(0);
    const wanted = freeName(PROGRAM_NAME, (name) => findFile(own, name) !== undefined);
    const [{ name, refusal }] = await putFiles(0, [{ name: wanted, attributes: 0, data: program }], { into });
    const outcome = name ? `and saved as ${pathOf(0, name)}.` : `but not saved on ${pathOf(0)}. ${refusal}`;
    leaveLink({ program, notes: [`The link's program is in memory, ${outcome}`, ...notes] });
  } finally {
    into.drives.close();
  }
}

/** Plugs in those that have room, and says what became of each. None is set to start by itself. */
function keepProms(): string[] {
  return useProms.getState().proms.map((prom) => {
    const own = storedProms();
    const occupant = occupantOf(prom, own);
    const subject = `The link's PROM at ${hexAddress(prom.address)}`;
    if (occupant) return `${subject} was left out, as ${occupant.name} is in the way.`;
    const isStored = storeProms(withProm(prom, own));
    return `${subject} ${isStored ? 'is plugged in' : 'could not be stored'}.`;
  });
}
