import { toBytes } from '../bytes.ts';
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
import type { Descriptor } from '../memory/strings.ts';
import { STRING } from '../numbers/types.ts';
import { Cursor } from '../program/cursor.ts';
import { afterToken, skipBlanks } from '../program/scan.ts';
import { readLineNumber } from '../program/tokenise.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Task } from '../task.ts';
import { stringTarget } from './assignment.ts';
import { assignLineBuffer, inputFromFile, lineFromFile } from './file-input.ts';
import { readItem, scanNumber, scanString } from './items.ts';

/** What stands between INPUT and its variables. */
export interface Question {
  /** Code for the prompt's text. */
  prompt: string;
  hasQuestionMark: boolean;
  leavesLineOpen: boolean;
  /** Whether trying the reply already makes a scalar of each name, even of an array's. */
  makesVariables: boolean;
}

export const INPUT_STATEMENTS: StatementTable = {
  ...inputStatements(plainQuestion),
  RANDOMIZE(c) {
    const seed = c.text.isAtEnd ? c.await(askSeed) : toUnsigned(c, expression(c));
    c.emit(`rt.random.randomize(${seed});`);
  },
};

/** INPUT and LINE INPUT, given how a dialect writes its question. */
export function inputStatements(question: (c: Compiler) => Question): StatementTable {
  return {
    INPUT: (c) => (c.text.accept('#') ? inputFromFile(c) : input(c, question(c))),
    LINE(c) {
      c.text.expect('INPUT');
      if (c.text.accept('#')) lineFromFile(c);
      else lineInput(c, question(c));
    },
  };
}

/** Reads a line for a program. CONTROL-C breaks it. */
export function* ask(rt: Runtime, prompt: string, leavesLineOpen: boolean): Task<string> {
  rt.screen.write(prompt);
  if (rt.files.anyOpen) yield* rt.files.checkpoint();
  const reply = yield* readLine(rt, leavesLineOpen);
  if (reply === undefined) throw new Break();
  return reply;
}

/** Code for the text of the literal that stands here, if one does. */
export function promptLiteral(c: Compiler): string | undefined {
  return c.text.sees('"') ? c.temporary(`rt.strings.takeText(${stringLiteral(c).code})`) : undefined;
}

export function plainQuestion(c: Compiler): Question {
  const prompt = promptLiteral(c);
  if (prompt) c.text.expect(';');
  return { prompt: prompt ?? '""', hasQuestionMark: true, leavesLineOpen: false, makesVariables: true };
}

function input(c: Compiler, question: Question): void {
  const fits = c.await(askForItems, question.prompt, c.link(question), c.text.at);
  // A redo starts the whole statement again: an IF tests once more, and TRON shows a line's first.
  c.emit(`if(!${fits})return ${c.statement};`);
  do readItem(c, target(c), false);
  while (c.text.accept(','));
}

function* askForItems(rt: Runtime, prompt: string, question: Question, list: number): Task<boolean> {
  rt.screen.silent = false;
  yield* ask(rt, question.hasQuestionMark ? `${prompt}? ` : prompt, question.leavesLineOpen);
  const fits = replyFits(rt, new Cursor(rt, list), question);
  rt.itemAt = rt.memory.map.lineBuffer - 1;
  if (!fits) rt.screen.write('?Redo from start\r\n');
  return fits;
}

/** Tries the reply against the list of variables without assigning any. */
function replyFits(rt: Runtime, list: Cursor, { makesVariables }: Question): boolean {
  const { bytes } = rt.memory;
  let hasOverflowed = false;
  rt.itemAt = rt.memory.map.lineBuffer - 1;
  do {
    const name = skimVariable(list);
    if (makesVariables) rt.scalars.ensure(name);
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

function lineInput(c: Compiler, { prompt, leavesLineOpen }: Question): void {
  c.run(showPrompt, prompt);
  const variable = stringTarget(c);
  c.run(assignLine, variable, c.await(ask, '""', `${leavesLineOpen}`));
}

export function showPrompt({ screen }: Runtime, prompt: string): void {
  screen.silent = false;
  screen.write(prompt);
}

function* askSeed(rt: Runtime): Task<number> {
  const { bytes } = rt.memory;
  for (;;) {
    yield* ask(rt, 'Random number seed (0-65529)? ', false);
    const { number, end } = readLineNumber(bytes, rt.memory.map.lineBuffer);
    if (bytes[skipBlanks(bytes, end)] === 0) return number;
  }
}

function assignLine(rt: Runtime, variable: Descriptor, text: string): void {
  assignLineBuffer(rt, variable, toBytes(text), text.length);
}
