import { machine } from '../machine/client.ts';
import { showPane } from '../panes/panes.ts';
import { reportRefusedLine } from './sync.ts';

/** Runs what is in the editor. */
export async function runProgram(): Promise<void> {
  showPane('console');
  reportRefusedLine();
  await machine.command('RUN');
}
