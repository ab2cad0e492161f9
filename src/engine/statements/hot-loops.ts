/** FOR and NEXT in a region, which mirrors the stack's top frame in `loop` (its key), `limit` and `step`. */
import { Char } from '../characters.ts';
import { arithmetic } from '../compiler/arithmetic.ts';
import type { Compiler } from '../compiler/compiler.ts';
import { ColdOnly, HOT_FREE_MEMORY, LOAD_TOP_FRAME, RUN_COLD } from '../compiler/hot-context.ts';
import { load, madeScalar, type Place, store } from '../compiler/places.ts';
import { constant, INTEGER_RANGE, single, type Value } from '../compiler/value.ts';
import { ANY_VARIABLE, loopKey } from '../memory/control-stack.ts';
import type { Name } from '../memory/names.ts';
import { SINGLE } from '../numbers/types.ts';
import type { StepHistory } from '../runtime/compiled.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { isFinished, skipLoop } from './loops.ts';
import { pairingOf } from './pairing.ts';

interface LoopHead {
  variable: Name;
  body: number;
  place: Place;
  start: Value;
  limit: Value;
  step: Value;
}

/** Keeps a loop's history true before its frame is pushed. */
export function noteLoop({ code }: Runtime, key: number, step: number): void {
  const known = code.stepHistories.get(key);
  const isWhole = (value: StepHistory): boolean =>
    value === 'whole' || (typeof value === 'number' && (value << 16) >> 16 === value);
  const history = known === undefined || known === step ? step : isWhole(known) && isWhole(step) ? 'whole' : 'any';
  if (history === known) return;
  code.stepHistories.set(key, history);
  if (known !== undefined) code.dropRegions();
}

export function hotFor(c: Compiler, { variable, body, place, start, limit, step }: LoopHead): void {
  const { scalars, memory } = c.rt;
  const { variables, named = variable, closedAt, fault } = pairingOf(c.rt, body);
  const key = loopKey(variable, body);
  if (fault || named !== variable || !variables.every((name) => scalars.addresses[name])) throw new ColdOnly();

  c.emit(`stack.makeWayFor(${key});`);
  store(c, place, start);
  const isListed = memory.bytes[closedAt] === Char.comma;
  const skip = isListed
    ? `return ${c.call(skipLoop, variable, closedAt, start.code)};`
    : `{${LOAD_TOP_FRAME}${c.goto(closedAt)}}`;
  c.emit(`if(${c.link(isFinished)}(${start.code},${limit.code},${step.code}))${skip}`);
  openHotLoop(c, key, closedAt, limit, step);
}

export function openHotLoop(c: Compiler, key: number, closedAt: number, limit: Value, step: Value): void {
  const body = key & 0xffff;
  const history = c.rt.code.stepHistories.get(key);
  if (history === undefined) throw new ColdOnly();
  c.emit(`stack.pushLoop(loop=${key},${closedAt},limit=${limit.code},step=${step.code});`);
  if (history !== 'any') {
    const isNews = history === 'whole' ? 'step<<16>>16!==step' : `step!==${history}`;
    c.emit(`if(${isNews}){${c.apply(noteLoop, 'rt', key, 'step')};return ${body};}`);
  }
  c.exitAfterIf(`rt.memory.stackRoom<=${HOT_FREE_MEMORY}`);
  c.end(c.goto(body));
}

/** Expects the loop that this NEXT last continued. */
export function hotNext(c: Compiler, named: Name, closedAt: number): void {
  const { closings, stepHistories, unwindings } = c.rt.code;
  const key = closings.get(closedAt) ?? 0;
  const history = stepHistories.get(key);
  const variable = key >> 16;
  if (history === undefined || (named !== variable && named !== ANY_VARIABLE)) throw new ColdOnly();
  const place = madeScalar(c, variable);

  const refuse = `return ${c.address + RUN_COLD};`;
  const unwind = `{const frame=stack.findLoop(${named});if(stack.keys[frame]!==${key})${refuse}stack.dropTo(frame);${LOAD_TOP_FRAME}}`;
  c.emit(`if(loop!==${key})${unwindings.has(closedAt) ? unwind : refuse}`);

  const step =
    typeof history === 'number'
      ? constant(SINGLE, history)
      : history === 'whole'
        ? single('(step|0)', INTEGER_RANGE)
        : single('step');
  const { code } = store(c, place, arithmetic(c, '+', load(c, place), step));
  const hasDirection = typeof history === 'number' && history !== 0;
  const goesOn = hasDirection
    ? `${code}${history > 0 ? '<=' : '>='}limit`
    : `!${c.link(isFinished)}(${code},limit,step)`;
  c.emit(`if(${goesOn})${c.goto(key & 0xffff)}`);
  c.emit(`stack.dropTo(stack.top-1);${LOAD_TOP_FRAME}`);
}
