import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { Break } from '../console/keyboard.ts';
import { ErrorCode, fail } from '../errors.ts';
import { Ending } from '../runtime/endings.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Task } from '../task.ts';

export const STOPPING_STATEMENTS: StatementTable = {
  END: (c) => c.endWith(c.await(end, c.text.expectEnd())),
  STOP: (c) => c.endWith(c.call(stop, c.text.expectEnd())),
  CONT: (c) => c.endWith(c.call(continuation)),
};

function* end(rt: Runtime, next: number): Task<Ending> {
  if (next >= rt.memory.programStart) rt.continueAt = rt.endedAt = next;
  yield* rt.files.closeAll();
  return Ending.ok;
}

function stop(_: Runtime, next: number): never {
  throw new Break(next);
}

function continuation({ continueAt, isInProgram }: Runtime): number {
  return continueAt === undefined || isInProgram ? fail(ErrorCode.CantContinue) : continueAt;
}

export function runOffTheEnd(rt: Runtime): Ending {
  if (!rt.isInProgram || rt.program.lineCount === 0) return Ending.ok;
  if (rt.trap.isHandling) fail(ErrorCode.NoResume);
  rt.continueAt = rt.at;
  return Ending.ok;
}

/** Compiles the statement that gives the machine back to its system. */
export function leave(c: Compiler): void {
  c.text.expectEnd();
  c.endWith(c.await(exit));
}

function* exit(rt: Runtime): Task<Ending> {
  if (!rt.system.shell) fail(ErrorCode.Syntax, 'This machine has no ISIS-II to exit to.');
  yield* rt.files.closeAll();
  return rt.isBatch ? Ending.ok : Ending.exit;
}
