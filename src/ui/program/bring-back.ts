import { errorMessage } from '../../engine/errors.ts';
import { showPane } from '../panes/panes.ts';
import { machine } from '../machine/client.ts';
import { notify } from '../notices/notices.ts';

/** Puts a kept program in memory. The machine's own event keeps the one that it replaces. */
export async function bringBack(program: Uint8Array | string): Promise<void> {
  const rejected = await machine.setProgram(program);
  showPane('console');
  if (rejected.length === 0) return notify({ text: 'The program is back in memory.' });
  const [{ index, code }] = rejected;
  const others = rejected.length > 1 ? ` and ${rejected.length - 1} more` : '';
  notify({
    tone: 'problem',
    text: `The program is back, but for row ${index + 1} (${errorMessage(code)})${others}. Recover can download the whole text.`,
  });
}
