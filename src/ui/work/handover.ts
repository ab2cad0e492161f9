/** Carries a link's program over the reload that parts its session from the visitor's own. */
import type { ConsoleSetup, MachineModel } from '../../engine/host.ts';
import { notify } from '../notices/notices.ts';
import { RECOVER_ACTION } from '../drives/recover.ts';

export interface Handover {
  program?: Uint8Array;
  /** The program's machine. An earlier release named none, and meant Intel's. */
  model?: MachineModel;
  /** The string space and the like that it ran with. */
  setup?: ConsoleSetup;
  /** What became of the program and the files. */
  notes: string[];
}

/** Leaves a link for the visitor's own session. Only this page can set the history's state: no address can. */
export function leaveLink(handover?: Handover): void {
  history.pushState({ handover }, '', location.pathname + location.search);
  location.reload();
}

export function takeHandover(): Handover | undefined {
  const handover = (history.state as { handover?: Handover } | null)?.handover;
  if (handover) history.replaceState(null, '');
  return handover;
}

export function announceHandover({ program, notes }: Handover, hadProgram: boolean): void {
  const replaces = program && hadProgram;
  const text = [...notes, replaces ? 'Your earlier program has been kept.' : ''].join(' ').trim();
  if (text) notify({ text, stays: notes.length > 1, action: replaces ? RECOVER_ACTION : undefined });
}
