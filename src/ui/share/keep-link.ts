/** The only way from a link's session to the visitor's drives. */
import { type Diskette, filesOf, findFile } from '../../engine/files/diskette.ts';
import { BrowserDrives } from '../../storage/browser/drives.ts';
import { isEmptyProgram } from '../../storage/browser/empty-program.ts';
import { Shelf } from '../../storage/browser/kept.ts';
import { WorkingProgram } from '../../storage/browser/working-program.ts';
import { ALL_DRIVES, counted, freeName, pathOf } from '../drives/names.ts';
import { putDiskettes, putFiles } from '../drives/put-files.ts';
import { enterEdits } from '../program/sync.ts';
import { machine } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';
import { hexAddress } from '../proms/actions.ts';
import { occupantOf, storedProms, storeProms, useProms, withProm } from '../machine/proms.ts';
import { type Handover, leaveLink } from '../work/handover.ts';
import { currentSession, type Session } from '../session/session.ts';
import { allowLeaving, isUnkept } from './leave-warning.ts';

const PROGRAM_NAME = 'SHARED.BAS';

type OwnWork = Pick<Session, 'drives' | 'shelf'>;

/** Copies the scratch drives' files, the PROMs and the program to the visitor's own, and then goes there. */
export async function keepLink(): Promise<void> {
  const program = await currentProgram();
  const scratch = await Promise.all(ALL_DRIVES.map(async (drive) => currentSession().drives.read(drive)));
  await withOwnWork(async (into) => {
    const notes = [...(await keepFiles(scratch, into)).notes, ...keepProms()];
    if (isEmptyProgram(program)) return { notes };
    return {
      program,
      model: useMachine.getState().model,
      setup: await machine.consoleSetup(),
      notes: [`The link's program is in memory, ${await saveProgram(program, into)}`, ...notes],
    };
  });
}

/** Copies only what was made or changed here, and leaves the visitor's working program alone. */
export async function keepNewWork(): Promise<void> {
  const program = await currentProgram();
  await withOwnWork(async (into) => {
    const { count, notes } = await keepFiles(currentSession().scratch?.newFiles() ?? [], into);
    if (isUnkept('program')) notes.push(`The link's program was changed, ${await saveProgram(program, into)}`);
    return { notes: [`Your drives have ${counted(count, 'file')} from the link.`, ...notes] };
  });
}

async function currentProgram(): Promise<Uint8Array> {
  await enterEdits(true);
  return machine.programImage();
}

async function withOwnWork(copy: (into: OwnWork) => Promise<Handover>): Promise<void> {
  const shelf = new Shelf(true);
  // The files are written as the tab that this one is about to become, or it would take them for another's.
  const { tab } = await WorkingProgram.open(shelf);
  const drives = new BrowserDrives(tab, () => {});
  try {
    const handover = await copy({ drives, shelf });
    allowLeaving();
    leaveLink(handover);
  } finally {
    drives.close();
  }
}

/** If a file is left behind, the link's drives stay as they are, for Back to return to. */
async function keepFiles(diskettes: Diskette[], into: OwnWork): ReturnType<typeof putDiskettes> {
  const result = await putDiskettes(diskettes.entries(), into);
  if (result.count === diskettes.flatMap(filesOf).length) currentSession().scratch?.forget();
  return result;
}

/** Gives the end of a sentence on what became of it. */
async function saveProgram(data: Uint8Array, into: OwnWork): Promise<string> {
  const own = await into.drives.read(0);
  const wanted = freeName(PROGRAM_NAME, (name) => findFile(own, name) !== undefined);
  const [{ name, refusal }] = await putFiles(0, [{ name: wanted, attributes: 0, data }], { into });
  return name ? `and saved as ${pathOf(0, name)}.` : `but not saved on ${pathOf(0)}. ${refusal}`;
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
