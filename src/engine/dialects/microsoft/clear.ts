import type { Compiler } from '../../compiler/compiler.ts';
import { expression } from '../../compiler/expression.ts';
import { toRange, toUnsigned } from '../../compiler/value.ts';
import { ErrorCode, fail } from '../../errors.ts';
import { setTop } from '../../runtime/plug-in.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { clearAll } from '../../statements/machine.ts';

/** 5.21's stack must be larger than this. */
const LEAST_STACK = 78;

/** 4.51's `CLEAR [space]`. */
export function clearWithSpace(c: Compiler): void {
  if (!c.text.isAtEnd) {
    const size = toRange(c, expression(c, 4), 0, 32767);
    c.text.expectEnd();
    c.run(setTop, size, 'rt.memory.top');
  }
  c.perform(clearAll);
}

/** 5.21's `CLEAR [space][,[top][,stack]]`, of which the space is only checked. */
export function clearWithStack(c: Compiler): void {
  const { text } = c;
  const size = (): string => toRange(c, expression(c, 4), 0, 32767);
  if (!text.isAtEnd && !text.sees(',')) size();
  if (!text.isAtEnd) text.expect(',');
  if (!text.isAtEnd) {
    const top = text.sees(',') ? 'rt.memory.top' : toUnsigned(c, expression(c, 2));
    c.emit(`if(${top}===0)${c.raise(ErrorCode.IllegalFunctionCall)};`);
    if (!text.isAtEnd) text.expect(',');
    const stack = text.isAtEnd ? 'rt.memory.top-rt.memory.boundary' : size();
    text.expectEnd();
    c.run(setStack, stack, top);
  }
  c.perform(clearAll);
}

function setStack(rt: Runtime, size: number, top: number): void {
  if (size <= LEAST_STACK) fail(ErrorCode.OutOfMemory);
  setTop(rt, size, top);
}
