/** Notes that offer a better machine, where the person has brought a program in by hand and nothing has changed. */
import { byNumber, numberOf } from '../../engine/analysis/syntax/line.ts';
import type { MachineModel } from '../../engine/host.ts';
import type { ForeignProgram } from '../../engine/machines/foreign.ts';
import { advise } from '../machine/adviser.ts';
import { useMachine } from '../machine/store.ts';
import { notify } from '../notices/notices.ts';
import { showPane } from '../panes/panes.ts';
import { MODEL_NAMES } from '../settings/names.ts';
import { changeMachine, MACHINE_NOTICE } from './change-machine.ts';
import { toListing } from './merge.ts';
import { editedListing } from './sync.ts';
import { describeForeign, translateProgram } from './translate.ts';

export function nameForeign(foreign: ForeignProgram): void {
  const action = foreign.fix
    ? { label: 'Translate it', run: () => void translateProgram() }
    : { label: 'Show the editor', run: () => showPane('editor') };
  notify({ key: 'foreign', text: describeForeign(foreign), action });
}

export function offerMachine(machine: MachineModel, reason = '', run: () => void): void {
  const name = MODEL_NAMES[machine];
  notify({
    key: MACHINE_NOTICE,
    text: `This program fits ${name} better. ${reason}`,
    action: { label: `Change to ${name}`, run },
  });
}

/** `keys` were pasted at the console. */
export async function offerAfterPaste(keys: string): Promise<void> {
  const pasted = keys.split('\r').filter((line) => /^\s*\d+\s*[^\d\s]/.test(line) && numberOf(line) !== undefined);
  if (pasted.length === 0) return;
  const { model } = useMachine.getState();
  // This machine may refuse some of the lines, or have no room for them.
  const whole = (): string => toListing(new Map([...byNumber(pasted.join('\n')), ...byNumber(editedListing())]));
  const { machine = model, reason, foreign } = (await advise('onProgram', pasted.join('\n'), model)) ?? {};
  if (model !== useMachine.getState().model) return;
  if (foreign) nameForeign(foreign);
  else if (machine !== model) offerMachine(machine, reason, () => void changeMachine(machine, whole()));
}
