/** The commands that show and change the program's lines. */
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { setLineBuffer } from '../console/line-buffer.ts';
import { LineEditor } from '../console/line-editor.ts';
import type { Screen } from '../console/screen.ts';
import { ErrorCode, fail } from '../errors.ts';
import { listTokens, numbered } from '../program/list.ts';
import { renumber } from '../program/renumber.ts';
import { LAST_LINE_NUMBER } from '../program/tokenise.ts';
import { Ending } from '../runtime/endings.ts';
import { storeLine } from '../runtime/entry.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Task } from '../task.ts';

const DEFAULT_STEP = 10;

export const EDITING_COMMANDS: StatementTable = {
  LIST: (c) => c.endWith(c.await(list, 'rt.screen', ...lineRange(c))),
  DELETE: (c) => c.endWith(c.await(deleteLines, ...lineRange(c))),
  EDIT(c) {
    if (c.rt.system.keyboard.handsOverLines) fail(ErrorCode.Syntax);
    const line = lineSpecification(c);
    c.text.expectEnd();
    c.endWith(c.await(edit, line ?? 0));
  },
  AUTO: auto,
  RENUM: renumberCommand,
};

/** Code for a line number or `.`, if either stands here. */
function lineSpecification(c: Compiler): string | undefined {
  return c.text.accept('.') ? 'rt.currentLine' : lineNumber(c);
}

function lineNumber(c: Compiler): string | undefined {
  const reference = c.text.lineReference();
  return reference === undefined ? undefined : `${c.rt.program.referencedNumber(reference)}`;
}

export function lineRange(c: Compiler): [first: string | number, last: string | number] {
  const first = lineSpecification(c);
  const last = c.text.accept('-') ? lineSpecification(c) : first;
  c.text.expectEnd();
  return [first ?? 0, last ?? LAST_LINE_NUMBER + 1];
}

export function* list(rt: Runtime, screen: Screen, first: number, last: number): Task<Ending> {
  const { program, dialect } = rt;
  program.requireUnprotected();
  // A break in LIST names no line, and leaves nothing to continue.
  rt.goDirect();
  for (let index = program.indexFrom(first); index < program.lineCount && program.numberOf(index) <= last; index++) {
    yield* rt.terminal.breakPoint();
    const { number, tokens } = program.line(index);
    const text = listTokens(dialect, tokens).slice(0, dialect.console.editing.longestListed);
    rt.currentLine = number;
    setLineBuffer(rt.memory, text);
    screen.writeLine(numbered(dialect, number, text));
  }
  return Ending.ok;
}

/** The indexes of a range of lines, the last of which must exist. */
export function linesToDelete({ program }: Runtime, first: number, last: number): [from: number, to: number] {
  const from = program.indexFrom(first);
  const lastIndex = program.indexOf(last);
  return lastIndex < from ? fail(ErrorCode.IllegalFunctionCall) : [from, lastIndex + 1];
}

function* deleteLines(rt: Runtime, first: number, last: number): Task<Ending> {
  rt.program.splice(...linesToDelete(rt, first, last), []);
  rt.programChanged();
  yield* rt.clear();
  // The original's Ok here does not first finish the line.
  rt.screen.column = 0;
  return Ending.ok;
}

export function* edit(rt: Runtime, number: number): Task<Ending> {
  const { program } = rt;
  const text = (): string => {
    const index = program.indexOf(number);
    if (index < 0) fail(ErrorCode.UndefinedLine);
    program.requireUnprotected();
    return listTokens(rt.dialect, program.line(index).tokens);
  };
  rt.currentLine = number;
  const editor = new LineEditor(rt, `${number}`, text(), text);
  rt.activity = 'editing';
  const edited = yield* editor.run();
  if (edited === undefined) return Ending.ok;
  rt.goDirect();
  storeLine(rt, number, edited);
  yield* rt.clear();
  return Ending.withoutOk;
}

function auto(c: Compiler): void {
  const { text } = c;
  const first = text.isAtEnd ? DEFAULT_STEP : (lineSpecification(c) ?? 0);
  let step: string | number = DEFAULT_STEP;
  if (text.accept(',')) step = text.isAtEnd ? 'rt.autoStep' : (lineNumber(c) ?? 0);
  text.expectEnd();
  c.endWith(c.call(startAuto, first, step));
}

function startAuto(rt: Runtime, first: number, step: number): Ending {
  if (step === 0) fail(ErrorCode.IllegalFunctionCall);
  rt.autoLine = first;
  rt.autoStep = step;
  return Ending.withoutOk;
}

function renumberCommand(c: Compiler): void {
  const { text } = c;
  const first = lineSpecification(c) ?? DEFAULT_STEP;
  const from = (text.accept(',') && lineSpecification(c)) || 0;
  const step = text.accept(',') ? (lineNumber(c) ?? 0) : DEFAULT_STEP;
  text.expectEnd();
  c.endWith(c.call(renumberProgram, first, from, step));
}

function renumberProgram({ program, screen, code, debug }: Runtime, first: number, from: number, step: number): Ending {
  const report = (target: number, line: number): void => screen.writeLine(`Undefined line ${target} in ${line}`);
  program.overwrite(renumber(program.lines(), { first, from, step }, report));
  code.programChanged();
  debug.counts.clear();
  return Ending.ok;
}
