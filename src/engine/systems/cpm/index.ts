import { ErrorCode, fail } from '../../errors.ts';
import type { System } from '../../runtime/system.ts';
import { BUDGET_SPENT } from '../../task.ts';
import { CpmDisks } from './disks.ts';
import { CPM_FIRMWARE } from './firmware.ts';
import { openFile } from './open-file.ts';
import { formatPath, parsePath } from './path.ts';

/** A 64K CP/M 2.2, as a program sees it. */
export const CPM: System = {
  keyboard: { anyKeyResumes: true, handsOverLines: false },
  files(rt) {
    const disks = new CpmDisks(rt.drives, () => !rt.files.readsExactly);
    return {
      disks,
      parsePath: (text) => parsePath(rt, text),
      formatPath,
      open: (opening) => openFile(rt, disks, opening),
      openDevice: () => fail(ErrorCode.BadFileName),
      hasSlowDevices: false,
    };
  },
  firmware: CPM_FIRMWARE,
  startsFromProm: false,
  // There is no prompt. BASIC starts again, unless its host takes this pause for the end.
  *shell({ host }) {
    host.onEvent?.({ type: 'basicEnded' });
    yield BUDGET_SPENT;
    return {};
  },
};
