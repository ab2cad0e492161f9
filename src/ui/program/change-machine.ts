import { errorMessage } from '../../engine/errors.ts';
import { haveSameBasic, type MachineModel } from '../../engine/host.ts';
import type { Losses } from '../../engine/worker/protocol.ts';
import { isEmptyProgram } from '../../storage/browser/empty-program.ts';
import { machine } from '../machine/client.ts';
import { fetchModel } from '../machine/model.ts';
import { powerOnOptions } from '../machine/power-on.ts';
import { useMachine } from '../machine/store.ts';
import { dismissNotice, notify } from '../notices/notices.ts';
import { MODEL_NAMES } from '../settings/names.ts';
import { changeSettings } from '../settings/settings.ts';
import { enterEdits } from './sync.ts';

/** Of every notice about the machine, so that only the latest shows. */
export const MACHINE_NOTICE = 'machine';
const LOSSES_NOTICE = 'machine: losses';
const MOST_NAMED = 8;

/**
 * Changes the machine, and says whether it could. The program in memory is carried over, unless `program` takes its
 * place: an image of the new machine's, or a listing. Whatever does not come over as it was stays under Recover.
 */
export async function changeMachine(model: MachineModel, program?: Uint8Array | string): Promise<boolean> {
  if (!(await fetchMachine(model))) return false;
  dismissNotice(MACHINE_NOTICE);
  dismissNotice(LOSSES_NOTICE);
  const text = describeLosses(await machine.changeModel(powerOnOptions(model, program)), model);
  if (text) notify({ key: LOSSES_NOTICE, tone: 'problem', text });
  // Edits that the other machine had no room for may fit now.
  void enterEdits(false);
  return true;
}

/** A change that the person asks for by name. New tabs start on that machine too. */
export async function chooseMachine(model: MachineModel): Promise<void> {
  const { model: earlier, image } = useMachine.getState();
  if (model !== earlier && !(await changeMachine(model))) return;
  changeSettings({ model });
  if (haveSameBasic(model, earlier) || isEmptyProgram(image) || useMachine.getState().listing === '') return;
  const text = `Your program has come over as text. Recover has it as it was on ${MODEL_NAMES[earlier]}.`;
  notify({ key: MACHINE_NOTICE, text });
}

/** The page and the worker each need their own copy. A browser remembers a failed fetch until it reloads. */
async function fetchMachine(model: MachineModel): Promise<boolean> {
  const fetched = await Promise.all([fetchModel(model).catch(() => false), machine.fetchModel(model)]);
  if (fetched.every(Boolean)) return true;
  notify({
    key: MACHINE_NOTICE,
    tone: 'problem',
    text: `${MODEL_NAMES[model]} could not be fetched, so nothing has changed. Check the connection, and reload.`,
    action: { label: 'Reload', run: () => location.reload() },
  });
  return false;
}

function describeLosses({ isProtected, lines }: Losses, model: MachineModel): string | undefined {
  if (isProtected) return 'A protected program cannot be carried to another machine. It is kept under Recover.';
  if (lines.length === 0) return undefined;
  const reasons = [...new Set(lines.map(({ code }) => code))].map((reason) => {
    const numbers = lines.filter(({ code }) => code === reason).map(({ number }) => number);
    const more = numbers.length > MOST_NAMED ? ` and ${numbers.length - MOST_NAMED} more` : '';
    const named = `${numbers.length === 1 ? 'Line' : 'Lines'} ${numbers.slice(0, MOST_NAMED).join(', ')}${more}`;
    return `${named} did not fit ${MODEL_NAMES[model]} (${errorMessage(reason)}).`;
  });
  return `${reasons.join(' ')} The whole program is kept under Recover.`;
}
