import { applyFix } from '../../engine/analysis/checks/problem.ts';
import { pendingEdits } from '../program/merge.ts';
import { byNumber, splitLines } from '../../engine/analysis/syntax/line.ts';
import { machine } from '../machine/client.ts';
import type { Cure } from './explain.ts';

/** Changes the program as a line typed at the console would, so the editor follows and can undo it. */
export async function applyCure(cure: Cure, listing: string, thenRun: boolean): Promise<void> {
  if ('command' in cure) await machine.command(cure.command);
  else await machine.editLines(pendingEdits(applyFix(splitLines(listing), cure).join('\n'), byNumber(listing)), true);
  if (thenRun) await machine.command('RUN');
}
