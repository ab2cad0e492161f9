/** FOR and NEXT in a region, which holds their frames. */
import { Char } from '../characters.ts';
import { arithmetic } from '../compiler/arithmetic.ts';
import type { Compiler } from '../compiler/compiler.ts';
import {
  findHeld,
  historyOf,
  isFor,
  isGosub,
  limitOf,
  NOTE_STACK,
  setBounds,
  stepOf,
  takeFrame,
} from '../compiler/held-frames.ts';
import { ColdOnly } from '../compiler/hot-context.ts';
import { load, type Place, store } from '../compiler/load-store.ts';
import { madeScalar } from '../compiler/places.ts';
import { constant, INTEGER_RANGE, isWithin, knownValue, single, type Value } from '../compiler/value.ts';
import { ANY_NEXT, ANY_VARIABLE, type Frame, loopKey } from '../memory/control-stack.ts';
import type { Name } from '../memory/names.ts';
import { SINGLE } from '../numbers/types.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { openLoop, skipLoop } from './loops.ts';
import { pairingOf } from './pairing.ts';

interface LoopHead {
  variable: Name;
  body: number;
  place: Place;
  start: Value;
  limit: Value;
  step: Value;
}

const isShort = (value: number): boolean => (value << 16) >> 16 === value;

/** Keeps a loop's history true before its frame is pushed. */
export function noteLoop({ code }: Runtime, key: number, limit: number, step: number): void {
  const hasWholeLimit = (limit | 0) === limit;
  const history = code.loopHistories.get(key);
  if (!history) return void code.loopHistories.set(key, { step, hasWholeLimit, lastNext: 0 });
  const wasWhole = history.step === 'whole' || (history.step !== 'any' && isShort(history.step));
  const steps = history.step === step ? step : wasWhole && isShort(step) ? 'whole' : 'any';
  if (steps === history.step && (hasWholeLimit || !history.hasWholeLimit)) return;
  history.step = steps;
  history.hasWholeLimit &&= hasWholeLimit;
  code.dropRegions();
}

/**
 * Drops the unfinished loop that a new one takes the place of. `fits` knows it among the held frames, and `search` is
 * code for its index on the machine's stack.
 */
export function makeWay(c: Compiler, fits: (frame: Frame) => boolean, search: string): void {
  const index = findHeld(c.frames, fits);
  if (index >= 0) c.hold(c.frames.slice(0, index));
  else if (c.frames.length === 0)
    c.emit(`if(underLoops){const frame=${search};if(frame){stack.dropTo(frame-1);${NOTE_STACK}}}`);
  else if (!c.frames.some(isGosub)) c.lines.unshift(`if(underLoops&&${search})${c.refusal}`);
}

export function hotFor(c: Compiler, { variable, body, place, start, limit, step }: LoopHead): void {
  const { scalars, memory } = c.rt;
  const { variables, named = variable, closedAt, fault } = pairingOf(c.rt, body);
  const key = loopKey(variable, body);
  if (fault || named !== variable || !variables.every((name) => scalars.addresses[name])) throw new ColdOnly();

  makeWay(c, (frame) => frame.key === key, `stack.findKey(${key})`);
  store(c, place, start);
  const { range } = limit;
  const alwaysRuns = isWithin(step, [1, Infinity]) && range && isWithin(start, [-Infinity, range[0]]);
  if (!alwaysRuns) {
    const isListed = memory.bytes[closedAt] === Char.comma;
    const skip = isListed ? c.leaveTo(skipLoop, variable, closedAt, start.code) : c.goto(closedAt);
    c.emit(`if(${finishedCode(start.code, limit.code, step)})${skip}`);
  }
  openHotLoop(c, key, closedAt, limit, step);
}

export function openHotLoop(c: Compiler, key: number, closedAt: number, limit: Value, step: Value): void {
  const history = c.rt.code.loopHistories.get(key);
  const frame = c.rt.stack.loopFrame(key, closedAt);
  // One loop has one pair of locals.
  if (!history || c.frames.some(({ resumeAt }) => resumeAt === frame.resumeAt)) throw new ColdOnly();
  const news = [
    history.hasWholeLimit && `(${limit.code}|0)!==${limit.code}`,
    history.step === 'whole' && `${step.code}<<16>>16!==${step.code}`,
    typeof history.step === 'number' && `${step.code}!==${history.step}`,
  ].filter(Boolean);
  if (news.length > 0) c.emit(`if(${news.join('||')})${c.leaveTo(openLoop, key, closedAt, limit.code, step.code)}`);
  c.emit(setBounds(c.rt, frame, limit.code, step.code));
  c.end(c.goto(frame.resumeAt, [...c.frames, frame]));
}

/** `isFinished`, as code. */
function finishedCode(value: string, limit: string, step: Value): string {
  const known = knownValue(step);
  if (known !== undefined) return `${value}${known > 0 ? '>' : known < 0 ? '<' : '==='}${limit}`;
  return `(${step.code}>0?${value}>${limit}:${step.code}<0?${value}<${limit}:${value}===${limit})`;
}

export function hotNext(c: Compiler, named: Name, closedAt: number): void {
  const fits = (frame: Frame): boolean => isFor(frame) && (named === ANY_VARIABLE || frame.key >> 16 === named);
  if (findHeld(c.frames, fits) < 0) takeLoop(c, named, closedAt, fits);
  const index = findHeld(c.frames, fits);
  const frame = c.frames[index];
  if (frame.closedAt !== closedAt && frame.closedAt !== ANY_NEXT) throw new ColdOnly();

  const history = historyOf(c.rt, frame);
  const step =
    typeof history.step === 'number'
      ? constant(SINGLE, history.step)
      : single(stepOf(frame), history.step === 'whole' ? INTEGER_RANGE : undefined);
  const place = madeScalar(c, frame.key >> 16);
  const { code } = store(c, place, arithmetic(c, '+', load(c, place), step));
  c.emit(`if(!(${finishedCode(code, limitOf(frame), step)}))${c.goto(frame.resumeAt, c.frames.slice(0, index + 1))}`);
  c.hold(c.frames.slice(0, index));
}

/** Takes over from the machine's stack the loop that this NEXT last continued. */
function takeLoop(c: Compiler, named: Name, closedAt: number, fits: (frame: Frame) => boolean): void {
  const frame = c.rt.code.closings.get(closedAt);
  if (!frame || !fits(frame) || c.frames.some(isGosub)) throw new ColdOnly();
  const index = c.temporary(`stack.keys[stack.top]===${frame.key}?stack.top:stack.findLoop(${named})`);
  c.emit(`if(stack.keys[${index}]!==${frame.key}||stack.closedAt[${index}]!==${frame.closedAt})${c.refusal}`);
  c.emit(takeFrame(c.rt, frame, index));
  c.hold([frame]);
}

/** Records that a NEXT has continued the loop at an index of the machine's stack. */
export function noteClosing({ code, stack }: Runtime, index: number, closedAt: number): void {
  const key = stack.keys[index];
  if (code.closings.get(closedAt)?.key === key) return;
  code.closings.set(closedAt, stack.loopFrame(key, stack.closedAt[index]));
  const history = code.loopHistories.get(key);
  if (history) history.lastNext = Math.max(history.lastNext, closedAt);
}
