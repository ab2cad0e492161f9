/** Statements that reach the machine under BASIC: its memory and ports. */
import type { Compiler } from '../compiler/compiler.ts';
import type { StatementTable } from '../compiler/dialect.ts';
import { expression } from '../compiler/expression.ts';
import { toByte, toRange, toUnsigned } from '../compiler/value.ts';
import { setTop } from '../runtime/plug-in.ts';
import { poke } from '../runtime/poke.ts';
import { inputPort, outputPort } from '../runtime/ports.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Task } from '../task.ts';

export const MACHINE_STATEMENTS: StatementTable = {
  POKE(c) {
    const address = toUnsigned(c, expression(c));
    c.text.expect(',');
    const call = c.call(poke, address, toByte(c, expression(c, 4)));
    c.hot?.variables.expose();
    if (c.hot) c.exitAfterIf(call);
    else c.emit(`${call};`);
  },
  OUT: (c) => c.run(outputPort, ...portAndByte(c)),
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
    c.run(setTop, size, top);
  }
  c.perform(clearAll);
}

export function clearAll(rt: Runtime): Task {
  return rt.clear();
}
