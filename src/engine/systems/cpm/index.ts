import { ErrorCode, fail } from '../../errors.ts';
import type { System } from '../../runtime/system.ts';
import { BUDGET_SPENT } from '../../task.ts';
import { CPM_FIRMWARE } from './firmware.ts';

/** A 64K CP/M 2.2, as a program sees it. */
export const CPM: System = {
  keyboard: { anyKeyResumes: true, handsOverLines: false },
  files: () => ({
    viewOf: (drives) => drives,
    parsePath(text) {
      const [, drive = 'A', name] = /^(?:([A-J]):)?(.*)$/s.exec(text) ?? [];
      return { drive: drive.charCodeAt(0) - 0x41, name };
    },
    formatPath: (path) => ('device' in path ? path.device : `${String.fromCharCode(0x41 + path.drive)}:${path.name}`),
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
