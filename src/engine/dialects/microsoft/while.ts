/** WHILE and WEND. Each later trip starts at the WHILE's own token, which is compiled as a test of its own. */
import type { Compiler } from '../../compiler/compiler.ts';
import type { StatementTable } from '../../compiler/dialect.ts';
import { expression } from '../../compiler/expression.ts';
import { ColdOnly, HOT_FREE_MEMORY, LOAD_TOP_FRAME, RUN_COLD } from '../../compiler/hot-context.ts';
import { truthOf } from '../../compiler/value.ts';
import { ErrorCode, fail } from '../../errors.ts';
import { WHILE_SIZE, whileKey } from '../../memory/control-stack.ts';
import { Cursor } from '../../program/cursor.ts';
import { isStatementStart } from '../../program/entry-points.ts';
import { skipBlanks } from '../../program/scan.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { scanToStatement } from '../../statements/pairing.ts';

export const WHILE_STATEMENTS: StatementTable = { WHILE: startWhile, WEND: wend };

function startWhile(c: Compiler): void {
  const test = c.text.at - 1;
  const closedAt = findWend(c.rt, c.text.at);
  c.emit(`{const frame=stack.findWhile(${closedAt});if(frame)stack.dropTo(frame-1);}`);
  const holds = truthOf(c, expression(c, 4));
  const reload = c.hot ? LOAD_TOP_FRAME : '';
  c.emit(`if(!(${holds})){${reload}${afterWend(c, closedAt)}}`);
  c.emit(`stack.pushWhile(${test},${closedAt});${reload}`);
  if (c.hot) c.exitAfterIf(`rt.memory.stackRoom<=${HOT_FREE_MEMORY}`);
}

/** Compiles from a WHILE's token, with its frame on top of the stack. */
export function retest(c: Compiler): void {
  const closedAt = findWend(c.rt, c.text.at);
  const holds = truthOf(c, expression(c, 4 - WHILE_SIZE));
  c.emit(`if(!(${holds})){stack.dropTo(stack.top-1);${c.hot ? LOAD_TOP_FRAME : ''}${afterWend(c, closedAt)}}`);
}

function afterWend(c: Compiler, closedAt: number): string {
  return isStatementStart(c.text.bytes, closedAt) ? c.goto(closedAt) : `${c.call(failAfterWend, closedAt)};`;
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

function wend(c: Compiler): void {
  const closedAt = c.text.expectEnd();
  if (!c.hot) return c.endWith(c.call(backToTest, closedAt));
  // Hot code expects the loop that this WEND last closed.
  const test = c.rt.code.closings.get(closedAt);
  if (test === undefined) throw new ColdOnly();
  c.emit(`if(loop!==${whileKey(test)})return ${c.address + RUN_COLD};`);
  c.end(c.goto(test));
}

function backToTest({ stack, code }: Runtime, closedAt: number): number {
  const frame = stack.findWhile(closedAt) || fail(ErrorCode.WendWithoutWhile);
  stack.dropTo(frame);
  code.closings.set(closedAt, stack.resumeAt[frame]);
  return stack.resumeAt[frame];
}
