import type { Resumption } from '../../engine/runtime/debugger.ts';
import { enterEdits, finishTyping } from '../program/sync.ts';
import { showPane } from '../panes/panes.ts';
import { machine } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';

/** Lets a stopped program go on as it is, or starts the one in the editor if there is none to go on with. */
export async function resume(how: Resumption): Promise<void> {
  finishTyping();
  if ((await machine.inspect()).line === undefined) await enterEdits(true);
  await machine.resume(how);
  const { state } = useMachine.getState();
  if (state === 'input' || (how === 'continue' && state !== 'paused')) showPane('console');
}
