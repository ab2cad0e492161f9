import type { Basic } from '../compiler/dialect.ts';
import { PRINTER_WIDTH } from '../console/screen.ts';
import { BasicError, ErrorCode } from '../errors.ts';
import { Ending } from '../runtime/endings.ts';
import { discardProgram } from '../runtime/entry.ts';
import { setTop } from '../runtime/plug-in.ts';
import { load } from '../statements/loading.ts';
import type { Task } from '../task.ts';
import { type Action, commandLevel, leadTo, reportError } from './command-level.ts';
import type { Model } from './model.ts';

/** A machine's whole life: BASIC, beginning with `first`, then the system and BASIC again by turns. */
export function* session(rt: Basic, model: Model, first: Action): Task<never> {
  for (let action = first; ;) {
    yield* commandLevel(rt, action);
    discardProgram(rt, 'EXIT');
    rt.activity = 'system';
    const { file, memoryTop } = rt.system.shell ? yield* rt.system.shell(rt) : {};
    action = invoke(rt, model, file, memoryTop);
  }
}

/** What the system's command to start BASIC does. If it cannot start, it goes back there. */
function* invoke(rt: Basic, model: Model, file?: string, memoryTop?: number): Action {
  try {
    reset(rt, memoryTop === undefined ? undefined : (memoryTop - 1) & 0xffff);
    signOn(rt, model);
    return yield* file === undefined ? leadTo(Ending.ok) : load(rt, file, rt.memory.programStart);
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    reportError(rt, error);
    return rt.program.lineCount > 0 || error.code === ErrorCode.DirectStatementInFile ? Ending.ok : Ending.exit;
  }
}

/** Puts BASIC as it is when it starts. */
export function reset(rt: Basic, top = rt.memory.map.top, stringSpace?: number): void {
  Object.assign(rt.screen, { column: 0, width: rt.dialect.console.width, nulls: 0, silent: false });
  if (rt.printer) Object.assign(rt.printer, { column: 0, width: PRINTER_WIDTH });
  Object.assign(rt.trap, { code: 0, line: 0 });
  Object.assign(rt, {
    at: rt.memory.map.directLine,
    activity: 'command',
    isTracing: false,
    currentLine: 0,
    autoLine: undefined,
    autoStep: 0,
  });
  rt.routines.clear();
  discardProgram(rt, 'host');
  // Strings that have all the free memory take no size.
  setTop(rt, (rt.memory.hasOwnStack ? undefined : stringSpace) ?? rt.memory.map.setAside, top);
  rt.random.restart();
  rt.system.firmware.install?.(rt.memory.bytes);
  rt.clearVariables();
}

export function signOn({ screen, freeMemory, isBatch }: Basic, model: Model): void {
  if (isBatch) return;
  screen.writeLine(model.signOn);
  screen.writeLine(`${freeMemory} Bytes free`);
}
