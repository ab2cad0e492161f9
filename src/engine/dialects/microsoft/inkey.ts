/** INKEY$. A script's keys are asked for; a live keyboard is only looked at. */
import type { Compiler } from '../../compiler/compiler.ts';
import type { Value } from '../../compiler/value.ts';
import type { Keyboard } from '../../console/keyboard.ts';
import { rawKey } from '../../functions/machine.ts';
import { stringResult } from '../../functions/strings.ts';
import type { Descriptor } from '../../memory/strings.ts';
import type { Runtime } from '../../runtime/runtime.ts';
import { repeated } from '../../runtime/string-operations.ts';
import type { Task } from '../../task.ts';

const NO_KEY = -1;
/** What an empty poll is charged: just under what the original takes over A$=INKEY$. */
const POLL_STATES = 3000;
/** A program may write to its files between any two polls, so they are stored no more often than this. */
const REST_MILLISECONDS = 200;

const lastRest = new WeakMap<Runtime, number>();

export function inkey(c: Compiler): Value {
  return stringResult(c, c.await(poll));
}

function* poll(rt: Runtime): Task<Descriptor> {
  const key = yield* rt.keyboard.isScripted ? askScript(rt.keyboard) : lookAtKeyboard(rt);
  return key === NO_KEY ? repeated(rt, 0, 0) : repeated(rt, 1, rawKey(rt, key));
}

function askScript(keyboard: Keyboard): Task<number> {
  return keyboard.waitFor(() => {
    const key = keyboard.poll();
    if (key !== undefined || keyboard.sparePolls === 0) return key;
    keyboard.sparePolls--;
    return NO_KEY;
  });
}

/** Empty polls are held to an 8080's pace, so that waiting for a key costs next to nothing. A key ends the sleep. */
function* lookAtKeyboard(rt: Runtime): Task<number> {
  const key = pressedKey(rt);
  if (key !== NO_KEY) return key;
  const now = performance.now();
  if (rt.files.anyOpen && now - (lastRest.get(rt) ?? -Infinity) >= REST_MILLISECONDS) {
    lastRest.set(rt, now);
    yield* rt.comeToRest();
  }
  // A paced machine has been charged for the statement already.
  if (rt.settings.paced || !rt.clock.spend(POLL_STATES)) return NO_KEY;
  yield* rt.clock.sleep();
  return pressedKey(rt);
}

function pressedKey({ host, keyboard, terminal }: Runtime): number {
  if (!keyboard.hasBytes) host.onPoll?.();
  terminal.throwIfBroken();
  return keyboard.poll() ?? NO_KEY;
}
