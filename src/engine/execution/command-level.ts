import { Char } from '../characters.ts';
import type { Basic } from '../compiler/dialect.ts';
import { Break } from '../console/keyboard.ts';
import { readLine } from '../console/line-input.ts';
import { BasicError, ErrorCode, errorMessage } from '../errors.ts';
import { PROGRAM_NUMBER } from '../files/file-system.ts';
import { LAST_LINE_NUMBER, splitLineNumber, tokenise } from '../program/tokenise.ts';
import { Ending, Exit } from '../runtime/endings.ts';
import { ErrorInLine, storeLine } from '../runtime/entry.ts';
import { DIRECT_LINE_NUMBER } from '../runtime/trap.ts';
import { edit } from '../statements/editing.ts';
import type { Task } from '../task.ts';
import { execute } from './executor.ts';

/** Something done at the command level, which gives a statement to run from or an Ending. */
export type Action = Task<number>;

/** Takes commands, beginning with `first`, until EXIT. */
export function* commandLevel(rt: Basic, first: Action): Task {
  for (let ending = yield* attempt(rt, first); ending !== Ending.exit;) {
    ending = yield* attempt(rt, ending === Ending.ok ? prompt(rt) : takeLine(rt));
  }
}

/** An action that does nothing but lead to `next`. */
export function* leadTo(next: number): Action {
  yield* [];
  return next;
}

function* attempt(rt: Basic, action: Action): Task<Ending> {
  try {
    rt.goDirect();
    const next = yield* trapped(rt, action);
    if (next < 0) return next as Ending;
    rt.activity = 'running';
    return yield* execute(rt, next);
  } catch (error) {
    if (error instanceof Exit) return rt.isBatch ? Ending.ok : Ending.exit;
    if (error instanceof Break) reportBreak(rt, error);
    else if (error instanceof BasicError) reportError(rt, error);
    else throw error;
    return Ending.ok;
  }
}

/** A handler that is still armed may take even the error of a line that was only being entered. */
function* trapped(rt: Basic, action: Action): Action {
  try {
    return yield* action;
  } catch (error) {
    if (error instanceof BasicError) return rt.trap.catch(error);
    throw error;
  }
}

function report({ screen }: Basic, message: string, line: number | undefined): void {
  screen.silent = false;
  screen.finishLine();
  screen.writeLine(line === undefined ? message : `${message} in ${line}`);
}

function reportBreak(rt: Basic, { continueAt = rt.at, isSilent }: Break): void {
  if (rt.isInProgram) rt.continueAt = continueAt;
  // CONTROL-C can come in the middle of an expression.
  if (continueAt === rt.at) rt.strings.dropTemporaries();
  if (!isSilent) report(rt, 'Break', rt.program.lineAt(rt.at));
}

export function reportError(rt: Basic, error: BasicError): void {
  const { trap } = rt;
  trap.record(error);
  if (error instanceof ErrorInLine) trap.line = error.line;
  const line = trap.line === DIRECT_LINE_NUMBER ? undefined : trap.line;
  report(rt, errorMessage(error.code, rt.dialect.errors.messages), line);
  rt.host.onEvent?.({ type: 'error', code: error.code, line, detail: error.detail });
}

/** Prints Ok, and opens the line of a syntax error for editing. */
function* prompt(rt: Basic): Action {
  const { screen, trap } = rt;
  yield* saveOpenFiles(rt);
  rt.debug.stopStepping();
  trap.blamed = undefined;
  screen.silent = false;
  rt.printer?.finishLine();
  if (rt.isBatch) return Ending.withoutOk;
  screen.finishLine();
  screen.write('Ok\r\n');
  if (trap.code !== ErrorCode.Syntax) return Ending.withoutOk;
  trap.code = 0;
  const opensEdit = trap.line !== DIRECT_LINE_NUMBER && !rt.system.keyboard.handsOverLines && !rt.settings.comforts;
  if (opensEdit && rt.program.isProtected) {
    throw new ErrorInLine(ErrorCode.IllegalFunctionCall, rt.program.lineAt(rt.continueAt ?? rt.at) ?? trap.line);
  }
  return opensEdit ? yield* edit(rt, trap.line) : Ending.withoutOk;
}

function* saveOpenFiles(rt: Basic): Task {
  try {
    yield* rt.files.close(PROGRAM_NUMBER);
    // After a batch run nobody can type CLOSE.
    if (rt.files.anyOpen) yield* rt.isBatch ? rt.files.closeAll() : rt.files.checkpoint();
    if (rt.isBatch && rt.resident) yield* rt.resident.closeAll();
    yield* rt.files.storeAtRest();
  } catch (error) {
    // Going back to the prompt to report this would only try again.
    if (error instanceof BasicError) reportError(rt, error);
    else if (!(error instanceof Break)) throw error;
  }
}

function* takeLine(rt: Basic): Action {
  if (rt.autoLine !== undefined) return yield* takeAutoLine(rt, rt.autoLine);
  rt.activity = 'command';
  const begun = rt.unendedLine;
  rt.unendedLine = '';
  const line = yield* readLine(rt, false, begun);
  if (line === undefined) return Ending.withoutOk;
  const { number, textStart } = splitLineNumber(line, rt.dialect);
  if (number !== undefined) return yield* enter(rt, number, line.slice(textStart));
  if (textStart === line.length) return Ending.withoutOk;
  const { bytes, map } = rt.memory;
  bytes.set([Char.colon, ...tokenise(rt.dialect, line.slice(textStart), rt.warn).bytes, 0, 0, 0], map.directLine);
  rt.code.directLineChanged();
  return map.directLine;
}

function* takeAutoLine(rt: Basic, number: number): Action {
  rt.activity = 'editing';
  rt.screen.write(`${number}${rt.program.indexOf(number) < 0 ? ' ' : '*'}`);
  const text = yield* readLine(rt);
  const next = number + rt.autoStep;
  rt.autoLine = text === undefined || next >= LAST_LINE_NUMBER ? undefined : next;
  if (text === undefined) return Ending.ok;
  const { autoSkipsEmptyReply, autoEndsQuietly } = rt.dialect.console.editing;
  if (number <= LAST_LINE_NUMBER && (text || !autoSkipsEmptyReply)) yield* enter(rt, number, text);
  return rt.autoLine === undefined && !autoEndsQuietly ? Ending.ok : Ending.withoutOk;
}

function* enter(rt: Basic, number: number, text: string): Action {
  storeLine(rt, number, text);
  yield* rt.clear();
  return Ending.withoutOk;
}
