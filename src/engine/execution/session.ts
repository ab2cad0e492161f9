import { BasicError, ErrorCode } from '../errors.ts';
import { runShell } from '../isis/shell.ts';
import { DEFAULT_STRING_SPACE, DEFAULT_TOP, DIRECT_LINE, PROGRAM_START } from '../memory/layout.ts';
import { discardProgram } from '../program/entry.ts';
import type { Runtime } from '../runtime.ts';
import { load } from '../statements/loading.ts';
import { setStringSpace } from '../statements/machine.ts';
import type { Task } from '../task.ts';
import { type Action, commandLevel, leadTo, reportError } from './command-level.ts';
import { Ending } from './endings.ts';

export const DEFAULT_WIDTH = 72;
const SIGN_ON = { isis: 'ISIS-II BASIC-80, V1.1', rmx: 'RMX/80 BASIC-80 V1.1' };

/** A machine's whole life: BASIC, beginning with `first`, then ISIS-II and BASIC again by turns. */
export function* session(rt: Runtime, first: Action): Task<never> {
  for (let action = first; ;) {
    yield* commandLevel(rt, action);
    discardProgram(rt, 'EXIT');
    rt.activity = 'isis';
    const { file, memoryTop } = yield* runShell(rt);
    action = invoke(rt, file, memoryTop);
  }
}

/** What the BASIC command of ISIS-II does. If it cannot start, it goes back there. */
function* invoke(rt: Runtime, file?: string, memoryTop?: number): Action {
  try {
    reset(rt, memoryTop === undefined ? DEFAULT_TOP : (memoryTop - 1) & 0xffff);
    signOn(rt);
    return yield* file === undefined ? leadTo(Ending.ok) : load(rt, file, PROGRAM_START);
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    reportError(rt, error);
    return rt.program.lineCount > 0 || error.code === ErrorCode.DirectStatementInFile ? Ending.ok : Ending.exit;
  }
}

/** Puts BASIC as it is when it starts. */
export function reset(rt: Runtime, top = DEFAULT_TOP, stringSpace = DEFAULT_STRING_SPACE): void {
  Object.assign(rt.screen, { column: 0, width: DEFAULT_WIDTH, nulls: 0, silent: false });
  Object.assign(rt.trap, { code: 0, line: 0 });
  Object.assign(rt, {
    at: DIRECT_LINE,
    activity: 'command',
    isTracing: false,
    currentLine: 0,
    autoLine: undefined,
    autoStep: 0,
  });
  rt.routines.clear();
  discardProgram(rt, 'host');
  setStringSpace(rt, stringSpace, top);
  rt.clearVariables();
}

export function signOn({ screen, memory, model, isBatch }: Runtime): void {
  if (isBatch) return;
  screen.writeLine(SIGN_ON[model]);
  screen.writeLine(`${memory.free} Bytes free`);
}
