import { ErrorCode, fail } from '../../errors.ts';
import type { System } from '../../runtime/system.ts';
import { BUDGET_SPENT } from '../../task.ts';
import { CPM_FIRMWARE } from './firmware.ts';
import { formatPath, parsePath } from './path.ts';

/** A 64K CP/M 2.2, as a program sees it. */
export const CPM: System = {
  keyboard: { anyKeyResumes: true, handsOverLines: false },
  files: () => ({
    viewOf: (drives) => drives,
    parsePath,
    formatPath,
    openDevice: () => fail(ErrorCode.BadFileName),
    hasSlowDevices: false,
  }),
  firmware: CPM_FIRMWARE,
  startsFromProm: false,
  // There is no prompt. BASIC starts again, unless its host takes this pause for the end.
  *shell({ host }) {
    host.onEvent?.({ type: 'basicEnded' });
    yield BUDGET_SPENT;
    return {};
  },
};
