import { Char, isLetter } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { expression } from '../compiler/expression.ts';
import { madeScalar } from '../compiler/places.ts';
import { constant, convert, type Value } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import { ANY_NEXT, ANY_VARIABLE, loopKey } from '../memory/control-stack.ts';
import { type Name, typeOf } from '../memory/names.ts';
import { INTEGER, type NumberType, SINGLE, type ValueType } from '../numbers/types.ts';
import { Cursor } from '../program/cursor.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { isSmallWhole } from '../runtime/wholeness.ts';
import { hotFor, hotNext, noteClosing, noteLoop } from './hot-loops.ts';
import { pairingOf } from './pairing.ts';

export const LOOP_STATEMENTS: StatementTable = { FOR: startLoop, NEXT: nextVariable };

/** A step of 0 ends the loop when the variable equals the limit. */
function isFinished(value: number, limit: number, step: number): boolean {
  return step > 0 ? value > limit : step < 0 ? value < limit : value === limit;
}

function startLoop(c: Compiler): void {
  const { text } = c;
  const variable = text.name();
  const place = madeScalar(c, variable);
  text.expect('=');
  const start = convert(c, expression(c, 2), place.type);
  const { limit, step, body } = loopBounds(c, place.type);
  c.loop = { variable, body };

  if (c.hot) return hotFor(c, { variable, body, place, start, limit, step });
  c.endWith(c.call(enterLoop, variable, body, start.code, limit.code, step.code));
}

/** Compiles a FOR from its TO. */
export function loopBounds(c: Compiler, type: ValueType): { limit: Value; step: Value; body: number } {
  c.text.expect('TO');
  if (type !== INTEGER && type !== SINGLE) fail(ErrorCode.TypeMismatch);
  const limit = convert(c, expression(c, 4), type);
  const step = c.text.accept('STEP') ? convert(c, expression(c, 6), type) : constant(INTEGER, 1);
  return { limit, step, body: c.text.expectEnd() };
}

function enterLoop(rt: Runtime, variable: Name, body: number, start: number, limit: number, step: number): number {
  const { variables, named = variable, closedAt, fault } = pairingOf(rt, body);
  const key = loopKey(variable, body);
  rt.stack.makeWayFor(key);
  for (const name of variables) rt.scalars.ensure(name);
  if (fault) rt.trap.failAt(fault.address, fault.code);
  if (named !== variable) rt.trap.failAt(closedAt - 1, ErrorCode.NextWithoutFor);
  setLoopVariable(rt, variable, start);
  if (isFinished(start, limit, step)) return skipLoop(rt, variable, closedAt, start);
  return openLoop(rt, key, closedAt, limit, step);
}

/** Pushes a loop's frame, and gives the address of its body. */
export function openLoop(rt: Runtime, key: number, closedAt: number, limit: number, step: number): number {
  noteLoop(rt, key, limit, step);
  rt.stack.pushLoop(key, closedAt, limit, step);
  return key & 0xffff;
}

/**
 * After a skipped `NEXT J,I` the original gives I the start value of J instead of stepping it, and so can hang.
 * That is followed only where it takes I onward.
 */
export function skipLoop(rt: Runtime, variable: Name, closedAt: number, start: number): number {
  const { stack } = rt;
  const outer = stack.findLoop(ANY_VARIABLE);
  if (rt.memory.bytes[closedAt] !== Char.comma) return closedAt;
  if (!stack.isLoop(outer)) {
    const rest = new Cursor(rt, closedAt + 1);
    if (isLetter(rest.peek())) rt.scalars.ensure(rest.name());
    rt.trap.failAt(closedAt, ErrorCode.NextWithoutFor);
  }
  const outerVariable = stack.variableOf(outer);
  const isNextInList =
    stack.closedAt[outer] > closedAt && pairingOf(rt, stack.resumeAt[outer]).variables.at(-2) === variable;
  const isOnward = (start - loopVariable(rt, outerVariable)) * stack.steps[outer] > 0;
  if (!isNextInList || !isOnward || typeOf(outerVariable) !== typeOf(variable)) return closedAt;
  setLoopVariable(rt, outerVariable, start);
  if (!isFinished(start, stack.limits[outer], stack.steps[outer])) return stack.resumeAt[outer];
  stack.dropTo(outer - 1);
  return skipLoop(rt, outerVariable, stack.closedAt[outer], start);
}

function loopVariable({ memory, scalars }: Runtime, variable: Name): number {
  return memory.number(scalars.ensure(variable), typeOf(variable) as NumberType) as number;
}

function setLoopVariable({ memory, scalars, numbers, code }: Runtime, variable: Name, value: number): void {
  const type = typeOf(variable) as NumberType;
  if (!isSmallWhole(value)) code.wholeness.doubt(variable);
  memory.setNumber(scalars.ensure(variable), type, type === INTEGER ? numbers.singleToInteger(value) : value);
}

/** Compiles one variable of NEXT's list. What follows a comma is code of its own. */
export function nextVariable(c: Compiler): void {
  const { text } = c;
  const named = text.isAtEnd ? ANY_VARIABLE : text.name();
  const closedAt = text.at;
  if (named !== ANY_VARIABLE) madeScalar(c, named);
  if (c.hot) hotNext(c, named, closedAt);
  else c.emit(`{const body=${c.call(continueLoop, named, closedAt)};if(body)return body;}`);
  if (text.sees(',')) c.end(c.goto(text.at));
}

/** Steps the loop, and gives its body's address, or 0 if it has finished. */
function continueLoop(rt: Runtime, named: Name, closedAt: number): number {
  const { stack } = rt;
  const frame = stack.findLoop(named);
  if (frame && stack.closedAt[frame] !== closedAt && stack.closedAt[frame] !== ANY_NEXT) stack.spoil(frame);
  if (!stack.isLoop(frame)) fail(ErrorCode.NextWithoutFor);
  noteClosing(rt, frame, closedAt);

  const variable = stack.variableOf(frame);
  const value = rt.numbers.addSingle(loopVariable(rt, variable), stack.steps[frame], rt.warn);
  setLoopVariable(rt, variable, value);
  const hasFinished = isFinished(value, stack.limits[frame], stack.steps[frame]);
  stack.dropTo(hasFinished ? frame - 1 : frame);
  return hasFinished ? 0 : stack.resumeAt[frame];
}
