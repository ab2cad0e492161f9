import type { Resumption } from '../../engine/debug/debugger.ts';
import { loadSync } from '../editor/run-program.ts';
import { showPane } from '../layout/panes.ts';
import { machine } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';

/** Lets a stopped program go on as it is, or starts the one in the editor if there is none to go on with. */
export async function resume(how: Resumption): Promise<void> {
  const sync = await loadSync();
  sync?.finishTyping();
  if ((await machine.inspect()).line === undefined) await sync?.enterEdits(true);
  await machine.resume(how);
  const { state } = useMachine.getState();
  if (state === 'input' || (how === 'continue' && state !== 'paused')) showPane('console');
}
