/** Statements that reach the machine under BASIC: its memory and ports. */
import type { Compiler } from '../compiler/compiler.ts';
import { expression } from '../compiler/expression.ts';
import { toByte, toRange, toUnsigned } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import { CLEAR_RESERVE } from '../memory/layout.ts';
import { poke } from '../memory/poke.ts';
import { topBelowProms } from '../memory/proms.ts';
import type { Runtime } from '../runtime.ts';
import type { Task } from '../task.ts';
import type { StatementTable } from './index.ts';

export const MACHINE_STATEMENTS: StatementTable = {
  POKE(c) {
    const address = toUnsigned(c, expression(c));
    c.text.expect(',');
    const call = c.call(poke, address, toByte(c, expression(c, 4)));
    if (c.hot) c.exitAfterIf(call);
    else c.emit(`${call};`);
  },
  OUT: (c) => c.run(output, ...portAndByte(c)),
  WAIT(c) {
    const [port, mask] = portAndByte(c);
    c.perform(waitForPort, port, mask, c.text.accept(',') ? toByte(c, expression(c, 4)) : 0);
  },
  CLEAR: clear,
};

function portAndByte(c: Compiler): [string, string] {
  const port = toByte(c, expression(c, 4));
  c.text.expect(',');
  return [port, toByte(c, expression(c, 4))];
}

function output({ host }: Runtime, port: number, value: number): void {
  host.ports?.output(port, value);
}

export function inputPort({ host }: Runtime, port: number): number {
  return (host.ports?.input(port) ?? 0) & 0xff;
}

function* waitForPort(rt: Runtime, port: number, mask: number, inversion: number): Task {
  while (((inputPort(rt, port) ^ inversion) & mask) === 0) {
    yield { reason: 'port' };
    rt.terminal.throwIfBroken();
  }
}

function clear(c: Compiler): void {
  const { text } = c;
  if (!text.isAtEnd) {
    const size = toRange(c, expression(c, 4), 0, 32767);
    const top = text.accept(',') ? toUnsigned(c, expression(c, 4)) : 'rt.memory.top';
    text.expectEnd();
    c.run(setStringSpace, size, top);
  }
  c.perform(clearAll);
}

export function setStringSpace(rt: Runtime, size: number, wantedTop: number): void {
  const { memory } = rt;
  const top = topBelowProms(rt.settings.proms, wantedTop);
  if (memory.roomAbove(memory.scalarsStart) + top - size - memory.stackTop <= CLEAR_RESERVE)
    fail(ErrorCode.OutOfMemory);
  memory.top = top;
  memory.stackTop = top - size;
}

function clearAll(rt: Runtime): Task {
  return rt.clear();
}
