import { Break } from '../console/keyboard.ts';
import { ErrorCode, fail } from '../errors.ts';
import { Ending } from '../execution/endings.ts';
import { PROGRAM_START } from '../memory/layout.ts';
import type { Runtime } from '../runtime.ts';
import type { Task } from '../task.ts';
import type { StatementTable } from './index.ts';

export const STOPPING_STATEMENTS: StatementTable = {
  END: (c) => c.endWith(c.await(end, c.text.expectEnd())),
  STOP: (c) => c.endWith(c.call(stop, c.text.expectEnd())),
  CONT: (c) => c.endWith(c.call(continuation)),
  EXIT(c) {
    c.text.expectEnd();
    c.endWith(c.await(exit));
  },
};

function* end(rt: Runtime, next: number): Task<Ending> {
  if (next >= PROGRAM_START) rt.continueAt = rt.endedAt = next;
  yield* rt.files.closeAll();
  return Ending.ok;
}

function stop(_: Runtime, next: number): never {
  throw new Break(next);
}

function continuation({ continueAt, at }: Runtime): number {
  return continueAt === undefined || at >= PROGRAM_START ? fail(ErrorCode.CantContinue) : continueAt;
}

export function runOffTheEnd(rt: Runtime): Ending {
  if (rt.at < PROGRAM_START) return Ending.ok;
  if (rt.trap.isHandling) fail(ErrorCode.NoResume);
  rt.continueAt = rt.at;
  return Ending.ok;
}

function* exit(rt: Runtime): Task<Ending> {
  if (rt.model === 'rmx') fail(ErrorCode.Syntax, 'RMX/80 BASIC-80 has no ISIS-II to exit to.');
  yield* rt.files.closeAll();
  return rt.isBatch ? Ending.ok : Ending.exit;
}
