/** WHILE and WEND. Each later trip starts at the WHILE's own token, which is compiled as a test of its own. */
import type { Compiler } from '../../compiler/compiler.ts';
import type { StatementTable } from '../../compiler/dialect.ts';
import { expression } from '../../compiler/expression.ts';
import { findHeld, type Held, isFor, isGosub, takeFrame } from '../../compiler/held-frames.ts';
import { ColdOnly } from '../../compiler/hot-context.ts';
import { truthOf } from '../../compiler/value.ts';
import { ErrorCode, fail } from '../../errors.ts';
import { WHILE_SIZE, whileFrame } from '../../memory/control-stack.ts';
import { Cursor } from '../../program/cursor.ts';
import { isStatementStart } from '../../program/entry-points.ts';
import { skipBlanks } from '../../program/scan.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { makeWay } from '../../statements/hot-loops.ts';
import { scanToStatement } from '../../statements/pairing.ts';

export const WHILE_STATEMENTS: StatementTable = { WHILE: startWhile, WEND: wend };

function startWhile(c: Compiler): void {
  const frame = whileFrame(c.text.at - 1, findWend(c.rt, c.text.at));
  const { resumeAt, closedAt } = frame;
  const search = `stack.findWhile(${closedAt})`;
  if (!c.hot) c.emit(`{const frame=${search};if(frame)stack.dropTo(frame-1);}`);
  else if (isInReach(c.frames, closedAt)) makeWay(c, (held) => held.closedAt === closedAt, search);
  c.emit(`if(!(${truthOf(c, expression(c, 4))}))${afterWend(c, closedAt, c.frames)}`);
  if (c.hot) c.hold([...c.frames, frame]);
  else c.emit(`stack.pushWhile(${resumeAt},${closedAt});`);
}

/** Compiles from a WHILE's token, with its frame on top. */
export function retest(c: Compiler): void {
  const closedAt = findWend(c.rt, c.text.at);
  if (c.hot && c.frames.at(-1)?.closedAt !== closedAt) throw new ColdOnly();
  const holds = truthOf(c, expression(c, 4 - WHILE_SIZE));
  c.emit(
    `if(!(${holds})){${c.hot ? '' : 'stack.dropTo(stack.top-1);'}${afterWend(c, closedAt, c.frames.slice(0, -1))}}`,
  );
}

function afterWend(c: Compiler, closedAt: number, frames: Held): string {
  if (isStatementStart(c.text.bytes, closedAt)) return c.goto(closedAt, frames);
  c.coldOnly();
  return `${c.call(failAfterWend, closedAt)};`;
}

function failAfterWend({ trap }: Runtime, closedAt: number): never {
  return trap.failAt(closedAt, ErrorCode.Syntax);
}

/** The address after the WEND that closes the WHILE whose condition starts at `from`. */
function findWend(rt: Runtime, from: number): number {
  const text = new Cursor(rt, from);
  for (let open = 1; ;) {
    scanToStatement(rt, text);
    if (text.at < 0) fail(ErrorCode.WhileWithoutWend);
    if (text.accept('WHILE')) open++;
    else if (text.accept('WEND') && --open === 0) return skipBlanks(text.bytes, text.at);
  }
}

/** Whether the search for a WHILE's frame, which stops at a frame of another kind, finds it held or gets past all that are. */
function isInReach(frames: Held, closedAt: number): boolean {
  const stop = frames.findLast((frame) => isFor(frame) || isGosub(frame) || frame.closedAt === closedAt);
  return !stop || stop.closedAt === closedAt;
}

function wend(c: Compiler): void {
  const closedAt = c.text.expectEnd();
  if (!c.hot) return c.endWith(c.call(backToTest, closedAt));
  if (!isInReach(c.frames, closedAt)) throw new ColdOnly();
  if (!c.frames.some((frame) => frame.closedAt === closedAt)) takeWhile(c, closedAt);
  const index = findHeld(c.frames, (frame) => frame.closedAt === closedAt);
  c.end(c.goto(c.frames[index].resumeAt, c.frames.slice(0, index + 1)));
}

/** Takes over from the machine's stack the loop that this WEND last closed. */
function takeWhile(c: Compiler, closedAt: number): void {
  const frame = c.rt.code.closings.get(closedAt);
  if (!frame) throw new ColdOnly();
  const index = c.temporary(`stack.findWhile(${closedAt})`);
  c.emit(`if(stack.keys[${index}]!==${frame.key})${c.refusal}${takeFrame(c.rt, frame, index)}`);
  c.hold([frame]);
}

function backToTest({ stack, code }: Runtime, closedAt: number): number {
  const index = stack.findWhile(closedAt) || fail(ErrorCode.WendWithoutWhile);
  const test = stack.resumeAt[index];
  stack.dropTo(index);
  code.closings.set(closedAt, whileFrame(test, closedAt));
  return test;
}
