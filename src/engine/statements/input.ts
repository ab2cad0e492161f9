import { Char } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { expression, stringLiteral } from '../compiler/expression.ts';
import { target } from '../compiler/places.ts';
import { toUnsigned } from '../compiler/value.ts';
import { Break } from '../console/keyboard.ts';
import { readLine } from '../console/line-input.ts';
import { ErrorCode, fail } from '../errors.ts';
import { type Name, typeOf } from '../memory/names.ts';
import { STRING } from '../numbers/types.ts';
import { Cursor } from '../program/cursor.ts';
import { afterToken, skipBlanks } from '../program/scan.ts';
import { readLineNumber } from '../program/tokenise.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Task } from '../task.ts';
import { stringTarget } from './assignment.ts';
import { assignLineBuffer, inputFromFile, lineFromFile } from './file-input.ts';
import { readItem, scanNumber, scanString } from './items.ts';

export const INPUT_STATEMENTS: StatementTable = {
  INPUT: (c) => (c.text.accept('#') ? inputFromFile(c) : input(c)),
  LINE: lineInput,
  RANDOMIZE(c) {
    const seed = c.text.isAtEnd ? c.await(askSeed) : toUnsigned(c, expression(c));
    c.emit(`rt.random.randomize(${seed});`);
  },
};

/** Reads a line for a program. CONTROL-C breaks it. */
function* ask(rt: Runtime, prompt: string): Task<string> {
  rt.screen.write(prompt);
  if (rt.files.anyOpen) yield* rt.files.checkpoint();
  const reply = yield* readLine(rt);
  if (reply === undefined) throw new Break();
  return reply;
}

/** Code for the prompt's text. */
function promptOf(c: Compiler): string {
  if (!c.text.sees('"')) return '""';
  const { code } = stringLiteral(c);
  c.text.expect(';');
  return c.temporary(`rt.strings.takeText(${code})`);
}

function input(c: Compiler): void {
  c.perform(askUntilFitting, promptOf(c), c.text.at);
  do readItem(c, target(c), false);
  while (c.text.accept(','));
}

function* askUntilFitting(rt: Runtime, prompt: string, list: number): Task {
  for (;;) {
    rt.screen.silent = false;
    yield* ask(rt, `${prompt}? `);
    const fits = replyFits(rt, new Cursor(rt, list));
    rt.itemAt = rt.memory.map.lineBuffer - 1;
    if (fits) return;
    rt.screen.writeLine('?Redo from start');
    // The original starts the statement again, which TRON shows if it is the line's first.
    if (rt.isTracing && rt.memory.bytes[rt.at] === 0) rt.screen.write(`[${rt.program.lineAt(rt.at)}]`);
  }
}

/** Tries the reply against the list of variables without assigning any. */
function replyFits(rt: Runtime, list: Cursor): boolean {
  const { bytes } = rt.memory;
  let hasOverflowed = false;
  rt.itemAt = rt.memory.map.lineBuffer - 1;
  do {
    const name = skimVariable(list);
    // Even an array's name makes a scalar here, as in the original.
    rt.scalars.ensure(name);
    if (rt.itemAt >= rt.memory.map.lineBuffer && bytes[rt.itemAt] !== Char.comma) return false;
    if (typeOf(name) === STRING) scanString(rt, false);
    else scanNumber(rt, typeOf(name), (code) => ((hasOverflowed = true), rt.warn(code)));
    if (hasOverflowed) return false;
  } while (list.accept(','));
  return bytes[rt.itemAt] === 0;
}

/** Reads a variable's name and passes over its subscripts. */
function skimVariable(list: Cursor): Name {
  const name = list.name();
  for (let depth = 0; depth > 0 || list.seesSubscripts;) {
    if (list.isAtEnd) fail(ErrorCode.Syntax);
    if (list.seesSubscripts) depth++;
    if (list.sees(')') || list.sees(']')) depth--;
    list.at = afterToken(list.bytes, list.at);
    if (depth === 0) break;
  }
  if (!list.sees(',')) list.expectEnd();
  return name;
}

function lineInput(c: Compiler): void {
  c.text.expect('INPUT');
  if (c.text.accept('#')) return lineFromFile(c);
  c.run(showPrompt, promptOf(c));
  const variable = stringTarget(c);
  c.run(assignLineBuffer, variable, c.await(ask, '""'));
}

function showPrompt({ screen }: Runtime, prompt: string): void {
  screen.silent = false;
  screen.write(prompt);
}

function* askSeed(rt: Runtime): Task<number> {
  const { bytes } = rt.memory;
  for (;;) {
    yield* ask(rt, 'Random number seed (0-65529)? ');
    const { number, end } = readLineNumber(bytes, rt.memory.map.lineBuffer);
    if (bytes[skipBlanks(bytes, end)] === 0) return number;
  }
}
