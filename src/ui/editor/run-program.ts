/** What the rest of the page needs of the editor, without loading it before its time. */
import { showPane } from '../layout/panes.ts';
import { machine } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';

type Sync = typeof import('./sync/sync.ts');

let loaded: Sync | undefined;

/** Undefined if it cannot be fetched, in which case there is no editor, and so nothing that was typed into one. */
export async function loadSync(): Promise<Sync | undefined> {
  return (loaded ??= await import('./sync/sync.ts').catch(() => undefined));
}

/** Runs what is in the editor. */
export async function runProgram(): Promise<void> {
  showPane('console');
  // Once it is loaded nothing is awaited, so that keys typed straight after the click come behind the RUN.
  (loaded ?? (await loadSync()))?.reportRefusedLine();
  await machine.command('RUN');
}

/** The program with all the editor's changes. It does not disturb the machine. */
export async function currentListing(): Promise<string> {
  return (await loadSync())?.editedListing() ?? useMachine.getState().listing;
}
