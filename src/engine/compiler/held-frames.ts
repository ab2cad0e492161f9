/**
 * A region knows as it is compiled which loops and subroutines are open at each statement. It holds their frames in
 * place of the machine's stack, and pushes them only when it is left, so FOR, NEXT, GOSUB and RETURN are plain jumps.
 */
import { type Frame, GOSUB_KEY } from '../memory/control-stack.ts';
import { ADDRESS_SPACE } from '../memory/layout.ts';
import type { LoopHistory } from '../runtime/compiled.ts';
import type { Runtime } from '../runtime/runtime.ts';

/** Outermost first. They lie above whatever is on the machine's stack. */
export type Held = readonly HeldFrame[];

export interface HeldFrame extends Frame {
  /** For a GOSUB, where it went. */
  target?: number;
}

/** Code that notes, in the local `underLoops`, whether the machine's stack has a loop on top. */
export const NOTE_STACK = 'underLoops=stack.isAnyLoop(stack.top);';

export const isFor = ({ key }: Frame): boolean => key > 0;
export const isGosub = ({ key }: Frame): boolean => key === GOSUB_KEY;
export const sizeOf = (frames: Held): number => frames.reduce((sum, { size }) => sum + size, 0);

/** The locals that hold a FOR's limit and step. */
export const limitOf = ({ resumeAt }: Frame): string => `limit${resumeAt}`;
export const stepOf = ({ resumeAt }: Frame): string => `step${resumeAt}`;

/** The index of the innermost frame in this subroutine that fits, or -1. */
export function findHeld(frames: Held, fits: (frame: Frame) => boolean): number {
  const index = frames.findLastIndex((frame) => isGosub(frame) || fits(frame));
  return index >= 0 && isGosub(frames[index]) ? -1 : index;
}

export function historyOf({ code }: Runtime, { key }: Frame): LoopHistory {
  return code.loopHistories.get(key) ?? { step: 'any', hasWholeLimit: false, lastNext: 0 };
}

/** Code that gives a FOR's locals their values, as integers where its history allows. */
export function setBounds(rt: Runtime, frame: Frame, limit: string, step: string): string {
  const history = historyOf(rt, frame);
  const setLimit = `${limitOf(frame)}=${limit}${history.hasWholeLimit ? '|0' : ''};`;
  return typeof history.step === 'number'
    ? setLimit
    : `${setLimit}${stepOf(frame)}=${step}${history.step === 'whole' ? '|0' : ''};`;
}

/** Code that puts frames on the machine's stack. */
export function pushFrames(rt: Runtime, frames: Held): string {
  const pushes = frames.map((frame) => {
    const { key, resumeAt, closedAt } = frame;
    if (isGosub(frame)) return `stack.pushReturn(${resumeAt});`;
    if (!isFor(frame)) return `stack.pushWhile(${resumeAt},${closedAt});`;
    const { step } = historyOf(rt, frame);
    return `stack.pushLoop(${key},${closedAt},${limitOf(frame)},${typeof step === 'number' ? step : stepOf(frame)});`;
  });
  return pushes.join('');
}

/** Code that takes the frame at an index off the machine's stack, with all above it. */
export function takeFrame(rt: Runtime, frame: Frame, index: string): string {
  const bounds = isFor(frame) ? setBounds(rt, frame, `stack.limits[${index}]`, `stack.steps[${index}]`) : '';
  return `${bounds}stack.dropTo(${index}-1);${NOTE_STACK}`;
}

/** For each frame, whether it is a loop that control has jumped out of on its way to `address`. */
export function abandoned(rt: Runtime, frames: Held, address: number): boolean[] {
  return frames.map((frame, i) => {
    if (isGosub(frame)) return false;
    const place = frames.slice(i).find(isGosub)?.resumeAt ?? address;
    return place < frame.resumeAt || place > (frame.closedAt || historyOf(rt, frame).lastNext || ADDRESS_SPACE);
  });
}

/** The same for two lists only if they are alike. */
export function signature(frames: Held): string {
  return frames.map(({ key, resumeAt, closedAt, target }) => [key, resumeAt, closedAt, target].join()).join(' ');
}
