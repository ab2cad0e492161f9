/** What the rest of the page needs of the editor, without loading it before its time. */
import { showPane } from '../layout/panes.ts';
import { machine } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';

/** Undefined if it cannot be fetched, in which case there is no editor, and so nothing that was typed into one. */
export function loadSync(): Promise<typeof import('./sync/sync.ts') | undefined> {
  return import('./sync/sync.ts').catch(() => undefined);
}

/** Runs what is in the editor. */
export async function runProgram(): Promise<void> {
  showPane('console');
  (await loadSync())?.reportRefusedLine();
  await machine.command('RUN');
}

/** The program with all the editor's changes. It does not disturb the machine. */
export async function currentListing(): Promise<string> {
  return (await loadSync())?.editedListing() ?? useMachine.getState().listing;
}
