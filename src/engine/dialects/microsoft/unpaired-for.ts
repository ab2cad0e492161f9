import type { Compiler } from '../../compiler/compiler.ts';
import { expression } from '../../compiler/expression.ts';
import { store } from '../../compiler/load-store.ts';
import { madeScalar } from '../../compiler/places.ts';
import { ANY_NEXT, loopKey } from '../../memory/control-stack.ts';
import type { Name } from '../../memory/names.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { makeWay, openHotLoop } from '../../statements/hot-loops.ts';
import { loopBounds, openLoop } from '../../statements/loops.ts';

/** 4.51's FOR: it sets its variable first, runs at least once, and ends at whatever NEXT it meets. */
export function unpairedFor(c: Compiler): void {
  const variable = c.text.name();
  const place = madeScalar(c, variable);
  c.text.expect('=');
  store(c, place, expression(c, 6));
  if (c.hot) makeWay(c, (frame) => frame.key >> 16 === variable, `stack.findLoop(${variable})`);
  else c.run(dropLoopOn, variable);
  const { limit, step, body } = loopBounds(c, place.type);
  const key = loopKey(variable, body);
  if (c.hot) openHotLoop(c, key, ANY_NEXT, limit, step);
  else c.endWith(c.call(openLoop, key, ANY_NEXT, limit.code, step.code));
}

/** A new loop takes the place of any unfinished one on its variable. */
function dropLoopOn({ stack, memory }: Runtime, variable: Name): void {
  const frame = stack.findLoop(variable);
  if (frame) stack.dropTo(frame - 1);
  memory.requireStack(memory.map.reserves.loop);
}
