import { errorMessage } from '../../engine/errors.ts';
import { showPane } from '../panes/panes.ts';
import { machine } from '../machine/client.ts';
import { notify } from '../notices/notices.ts';
import { haveSameBasic } from '../../engine/host.ts';
import type { KeptProgram } from '../../storage/browser/kept.ts';
import { useMachine } from '../machine/store.ts';
import { MODEL_NAMES } from '../settings/names.ts';
import { changeMachine } from './change-machine.ts';

/** Puts a kept program in memory, on its own machine. The one that it replaces is kept in its turn. */
export async function bringBack({ program, model = 'isis' }: Pick<KeptProgram, 'program' | 'model'>): Promise<void> {
  const isElsewhere = !haveSameBasic(model, useMachine.getState().model);
  if (isElsewhere && !(await changeMachine(model, ''))) return;
  const rejected = await machine.setProgram(program);
  showPane('console');
  if (rejected.length === 0)
    return notify({ text: `The program is back in memory${isElsewhere ? `, on ${MODEL_NAMES[model]}` : ''}.` });
  const [{ index, code }] = rejected;
  const others = rejected.length > 1 ? ` and ${rejected.length - 1} more` : '';
  notify({
    tone: 'problem',
    text: `The program is back, but for row ${index + 1} (${errorMessage(code)})${others}. Recover can download the whole text.`,
  });
}
