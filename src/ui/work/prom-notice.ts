import { RECOVER_ACTION } from '../drives/recover.ts';
import { onMachineEvent } from '../machine/client.ts';
import { notify } from '../notices/notices.ts';

/** Says when a PROM that starts on restart replaces the working program. A reload is a restart too. */
export function watchForPromTakeover(): void {
  onMachineEvent(({ type }) => {
    if (type !== 'promTookOver') return;
    const text = 'The PROM that starts on restart has replaced your program, which is kept under Recover.';
    notify({ text, stays: true, action: RECOVER_ACTION });
  });
}
