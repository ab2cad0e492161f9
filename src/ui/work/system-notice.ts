import { RECOVER_ACTION } from '../drives/recover.ts';
import { onMachineEvent } from '../machine/client.ts';
import { notify } from '../notices/notices.ts';

/** Many a CP/M program ends with SYSTEM, and the person should know where it has gone. */
export function watchForSystem(): void {
  let hadProgram = false;
  onMachineEvent((event) => {
    if (event.type === 'programReplaced') hadProgram = event.cause === 'EXIT';
    if (event.type !== 'basicEnded' || !hadProgram) return;
    hadProgram = false;
    notify({ text: 'SYSTEM has started BASIC afresh. The program is kept under Recover.', action: RECOVER_ACTION });
  });
}
