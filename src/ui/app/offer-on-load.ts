import { filesOf } from '../../engine/files/diskette.ts';
import { machineFor } from '../drives/file-machine.ts';
import { hasLongNames } from '../drives/names.ts';
import { openProgram } from '../drives/open-program.ts';
import { placeInCommand } from '../editor/place.ts';
import { useMachine } from '../machine/store.ts';
import { nameForeign, offerMachine } from '../program/offer-machine.ts';
import { typedLines } from '../program/sync.ts';
import { currentSession } from '../session/session.ts';

/** A LOAD or RUN that is typed stays on this machine, but a note offers the file's own. */
export function offerMachineOnLoad(): void {
  // A drive that cannot be read is reported by the command itself.
  typedLines.onLine = (line) => void offer(line).catch(() => {});
}

async function offer(line: string): Promise<void> {
  const { model, state } = useMachine.getState();
  const place = placeInCommand(line);
  if (!place || state === 'input') return;
  const files = filesOf(await currentSession().drives.read(place.drive));
  const file = files.find(({ name, shortName = name }) => (hasLongNames() ? name : shortName) === place.name);
  if (!file) return;
  const command = /^\s*RUN/i.test(line) ? 'RUN' : 'LOAD';
  const { machine, reason, foreign } = await machineFor(place.drive, file, model);
  if (model !== useMachine.getState().model) return;
  if (foreign && command === 'LOAD') nameForeign(foreign);
  else if (machine !== model) offerMachine(machine, reason, () => void openProgram(command, place.drive, file.name));
}
