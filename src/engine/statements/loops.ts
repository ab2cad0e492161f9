import { arithmetic } from '../compiler/arithmetic.ts';
import type { Compiler } from '../compiler/compiler.ts';
import { expression } from '../compiler/expression.ts';
import { HOT_FREE_MEMORY, RUN_COLD } from '../compiler/hot-context.ts';
import { load, madeScalar, store } from '../compiler/places.ts';
import { constant, convert, integer, single } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { Frame } from '../memory/control-stack.ts';
import { type Name, typeOf } from '../memory/names.ts';
import { addSingle, singleToInteger } from '../numbers/arithmetic.ts';
import { INTEGER, type NumberType, SINGLE } from '../numbers/types.ts';
import { Char } from '../program/tokens.ts';
import type { Runtime } from '../runtime.ts';
import type { StatementTable } from './index.ts';
import { pairingOf } from './pairing.ts';

export const LOOP_STATEMENTS: StatementTable = { FOR: startLoop, NEXT: nextVariable };

/** The loop that a NEXT last continued, which hot code expects it to continue again. */
export interface LoopHistory {
  variable: Name;
  body: number;
  /** Undefined once it has varied. */
  step: number | undefined;
}

const ANY_VARIABLE = -1;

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
  text.expect('TO');
  if (place.type !== INTEGER && place.type !== SINGLE) fail(ErrorCode.TypeMismatch);
  const limit = convert(c, expression(c, 4), place.type);
  const step = text.accept('STEP') ? convert(c, expression(c, 6), place.type) : constant(INTEGER, 1);
  const isFaulty = !text.isAtEnd;
  const body = text.skipStatement();
  c.cost += 3000;
  c.loop = { variable, body };

  const values = [start.code, limit.code, step.code] as const;
  if (!c.hot) {
    const next = c.temporary(c.call(enterLoop, variable, body, ...values));
    c.emit(`if(${next}!==${body})return ${next};`);
    return isFaulty ? fail(ErrorCode.Syntax) : undefined;
  }

  const { variables, named = variable, closedAt, fault } = pairingOf(c.rt, body);
  if (isFaulty || fault || named !== variable || !variables.every((name) => c.rt.scalars.addresses[name])) c.coldOnly();
  c.emit(`stack.dropLoopOf(${body});loop=0;`);
  store(c, place, start);
  const isListed = text.bytes[closedAt] === Char.comma;
  const skip = isListed ? `return ${c.call(skipLoop, variable, closedAt, start.code)};` : c.goto(closedAt);
  c.emit(`if(${c.link(isFinished)}(${values.join()}))${skip}`);
  c.emit(`stack.pushLoop(${body},${variable},${closedAt},${limit.code},${step.code});`);
  c.exitAfterIf(`rt.memory.free<=${HOT_FREE_MEMORY}`);
  c.end(c.goto(body));
}

function enterLoop(rt: Runtime, variable: Name, body: number, start: number, limit: number, step: number): number {
  const { variables, named = variable, closedAt, fault } = pairingOf(rt, body);
  rt.stack.dropLoopOf(body);
  for (const name of variables) rt.scalars.ensure(name);
  if (fault) rt.trap.failAt(fault.address, fault.code);
  if (named !== variable) rt.trap.failAt(closedAt - 1, ErrorCode.NextWithoutFor);
  setLoopVariable(rt, variable, start);
  if (isFinished(start, limit, step)) return skipLoop(rt, variable, closedAt, start);
  rt.stack.pushLoop(body, variable, closedAt, limit, step);
  return body;
}

/**
 * After a skipped `NEXT J,I` the original gives I the start value of J instead of stepping it, and so can hang.
 * That is followed only where it takes I onward.
 */
function skipLoop(rt: Runtime, variable: Name, closedAt: number, start: number): number {
  const { stack } = rt;
  const outer = stack.depth && rt.memory.bytes[closedAt] === Char.comma ? stack.frames[stack.depth - 1] : undefined;
  if (outer?.kind !== 'FOR' || typeOf(outer.variable) !== typeOf(variable)) return closedAt;
  const isNextInList = pairingOf(rt, outer.resumeAt).variables.at(-2) === variable;
  const isOnward = (start - loopVariable(rt, outer.variable)) * outer.step > 0;
  if (!isNextInList || !isOnward || outer.closedAt < closedAt) return closedAt;
  setLoopVariable(rt, outer.variable, start);
  if (!isFinished(start, outer.limit, outer.step)) return outer.resumeAt;
  stack.dropFrom(stack.depth - 1);
  return skipLoop(rt, outer.variable, outer.closedAt, start);
}

function loopVariable({ memory, scalars }: Runtime, variable: Name): number {
  return memory.number(scalars.ensure(variable), typeOf(variable) as NumberType);
}

function setLoopVariable({ memory, scalars }: Runtime, variable: Name, value: number): void {
  const type = typeOf(variable) as NumberType;
  memory.setNumber(scalars.ensure(variable), type, type === INTEGER ? singleToInteger(value) : value);
}

/** Compiles one variable of NEXT's list. What follows a comma is code of its own. */
export function nextVariable(c: Compiler): void {
  const { text } = c;
  const named = text.isAtEnd ? ANY_VARIABLE : text.name();
  const closedAt = text.at;
  if (named !== ANY_VARIABLE) madeScalar(c, named);
  c.cost += 1200;
  if (c.hot) hotNext(c, named, closedAt);
  else c.emit(`{const body=${c.call(continueLoop, named, closedAt)};if(body)return body;}`);
  if (text.sees(',')) c.end(c.goto(text.at));
}

/** Steps the loop, and gives its body's address, or 0 if it has finished. */
function continueLoop(rt: Runtime, named: Name, closedAt: number): number {
  const { stack } = rt;
  const index = stack.findLoop(named);
  if (index < 0) fail(ErrorCode.NextWithoutFor);
  const frame = stack.frames[index];
  if (frame.closedAt !== closedAt) {
    frame.kind = 'spoilt';
    fail(ErrorCode.NextWithoutFor);
  }
  remember(rt, frame);
  const value = addSingle(loopVariable(rt, frame.variable), frame.step, rt.warn);
  setLoopVariable(rt, frame.variable, value);
  const hasFinished = isFinished(value, frame.limit, frame.step);
  stack.dropFrom(hasFinished ? index : index + 1);
  return hasFinished ? 0 : frame.resumeAt;
}

function remember({ code }: Runtime, { closedAt, variable, resumeAt, step }: Frame): void {
  const history = code.loopHistories.get(closedAt);
  if (history?.body !== resumeAt || history.variable !== variable)
    code.loopHistories.set(closedAt, { variable, body: resumeAt, step });
  else if (history.step !== step) history.step = undefined;
}

/** A region keeps the top frame in `loop`, `limit` and `step`, so that most trips never look at the stack. */
function hotNext(c: Compiler, named: Name, closedAt: number): void {
  const { variable, body, step: knownStep } = c.rt.code.loopHistories.get(closedAt) ?? (c.coldOnly() as never);
  const place = madeScalar(c, variable);
  const isUnexpected = `frame?.closedAt!==${closedAt}||frame.resumeAt!==${body}||frame.variable!==${variable}`;
  c.emit(`if(loop!==${closedAt}){const index=stack.findLoop(${named}),frame=index<0?undefined:stack.frames[index];`);
  c.emit(
    `if(${isUnexpected}${knownStep === undefined ? '' : `||frame.step!==${knownStep}`})return ${c.address + RUN_COLD};`,
  );
  c.emit(
    `stack.dropFrom(index+1);loop=${closedAt};limit=frame.limit;${knownStep === undefined ? 'step=frame.step;' : ''}}`,
  );

  const unknownStep = place.type === INTEGER ? integer('(step|0)') : single('step');
  const step = knownStep === undefined ? unknownStep : constant(SINGLE, knownStep);
  const { code } = store(c, place, arithmetic(c, '+', load(c, place), step));
  const goesOn = knownStep
    ? `${code}${knownStep > 0 ? '<=' : '>='}limit`
    : `!${c.link(isFinished)}(${code},limit,${step.code})`;
  c.emit(`if(${goesOn})${c.goto(body)}`);
  c.emit('stack.dropFrom(stack.depth-1);loop=0;');
}
