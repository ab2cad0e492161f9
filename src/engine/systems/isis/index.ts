import { ErrorCode, fail } from '../../errors.ts';
import type { System } from '../../runtime/system.ts';
import { type Awaitable, awaited, BUDGET_SPENT, type Task } from '../../task.ts';
import { intellecFiles } from './file-rules.ts';
import { intellecFirmware } from './monitor.ts';
import type * as ResidentModule from './resident.ts';

type Resident = typeof ResidentModule;

const NOT_FETCHED = 'ISIS-II could not be fetched. Check the connection, and reload the page.';

/** `fetch` is asked for the prompt and the system calls when they are first needed. */
export function isisII(fetch: () => Awaitable<Resident> = () => import('./resident.ts')): System {
  let fetched: Resident | undefined;
  function* resident(): Task<Resident | undefined> {
    try {
      return (fetched ??= yield* awaited(fetch()));
    } catch {
      return undefined;
    }
  }
  return {
    keyboard: { anyKeyResumes: true, handsOverLines: false },
    files: intellecFiles,
    firmware: intellecFirmware(function* (rt, cpu) {
      const isis = fetched ?? (yield* resident());
      if (!isis) fail(ErrorCode.DiskIo, NOT_FETCHED);
      yield* isis.serveCall(rt, cpu);
    }),
    startsFromProm: false,
    *shell(rt) {
      const isis = yield* resident();
      if (isis && rt.activity === 'system') return yield* isis.runShell(rt);
      // A machine that was restarted during the wait is about to drop this task, and must not start BASIC twice.
      while (rt.activity !== 'system') yield BUDGET_SPENT;
      rt.notify(NOT_FETCHED);
      return {};
    },
  };
}
