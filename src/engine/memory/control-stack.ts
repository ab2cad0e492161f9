import { ErrorCode, fail } from '../errors.ts';
import { ADDRESS_SPACE } from './layout.ts';
import type { Memory } from './memory.ts';
import type { Name } from './names.ts';

const GOSUB_SIZE = 5;
export const WHILE_SIZE = 7;
/** Each RETURN without GOSUB takes the original's stack a byte higher, in the end into its strings. Ours stops short. */
const MOST_CREEP = 48;
const MOST_FRAMES = Math.ceil(ADDRESS_SPACE / GOSUB_SIZE) + 1;

/** The key of a GOSUB's frame. A FOR's is positive, and a WHILE's is below the barrier's. */
export const GOSUB_KEY = 0;
/** The key of the stack's floor, and of a loop spoilt by a NEXT not its own. Neither NEXT nor RETURN gets past one. */
const BARRIER_KEY = -1;
export const ANY_VARIABLE = -2;
/** Where a loop is closed when any NEXT will do. */
export const ANY_NEXT = 0;

/** `test` is the address of the WHILE's token. */
function whileKey(test: number): number {
  return ~test;
}

/** One small number that tells a loop from all others: its variable and the address of its body. */
export function loopKey(variable: Name, body: number): number {
  return (variable << 16) | body;
}

/** What a frame is, apart from a FOR's limit and step. */
export interface Frame {
  key: number;
  resumeAt: number;
  /** 0 for a GOSUB. */
  closedAt: number;
  size: number;
}

export function gosubFrame(resumeAt: number): Frame {
  return { key: GOSUB_KEY, resumeAt, closedAt: 0, size: GOSUB_SIZE };
}

export function whileFrame(test: number, closedAt: number): Frame {
  return { key: whileKey(test), resumeAt: test, closedAt, size: WHILE_SIZE };
}

/**
 * FOR, WHILE and GOSUB frames, in parallel arrays from index 1 to `top`.
 * They take the original's share of memory, but their bytes are not in it.
 */
export class ControlStack {
  readonly keys = new Int32Array(MOST_FRAMES).fill(BARRIER_KEY, 0, 1);
  /** The statement to go back to. */
  readonly resumeAt = new Int32Array(MOST_FRAMES);
  /** The address after the variable, or the bare NEXT, that closes a loop. */
  readonly closedAt = new Int32Array(MOST_FRAMES);
  readonly limits = new Float64Array(MOST_FRAMES);
  readonly steps = new Float64Array(MOST_FRAMES);
  /** The stack's size in bytes, up to and with each frame. */
  private readonly sizes = new Int32Array(MOST_FRAMES);
  top = 0;

  constructor(private readonly memory: Memory) {}

  isLoop(frame: number): boolean {
    return this.keys[frame] > 0;
  }

  isWhile(frame: number): boolean {
    return this.keys[frame] < BARRIER_KEY;
  }

  variableOf(frame: number): Name {
    return this.keys[frame] >> 16;
  }

  /** Drops all frames above `frame`. */
  dropTo(frame: number): void {
    this.top = frame;
    this.memory.stackSize = this.sizes[frame];
  }

  clear(): void {
    this.sizes[0] = 0;
    this.dropTo(0);
  }

  spoil(frame: number): void {
    this.keys[frame] = BARRIER_KEY;
  }

  pushGosub(resumeAt: number): void {
    this.memory.requireStack(this.memory.map.reserves.stack);
    this.pushReturn(resumeAt);
  }

  /** Like `pushGosub`, where the room is known to be there. */
  pushReturn(resumeAt: number): void {
    this.push(GOSUB_KEY, resumeAt, GOSUB_SIZE);
  }

  /** Drops a subroutine's loops and its frame, and gives the address to return to. */
  popGosub(): number {
    let frame = this.top;
    while (this.isAnyLoop(frame)) frame--;
    const isFound = this.keys[frame] === GOSUB_KEY;
    if (!isFound) this.sizes[frame] = Math.max(this.sizes[frame] - 1, -MOST_CREEP);
    this.dropTo(isFound ? frame - 1 : frame);
    return isFound ? this.resumeAt[frame] : fail(ErrorCode.ReturnWithoutGosub);
  }

  /** A FOR that runs again takes the place of its own unfinished loop. */
  makeWayFor(key: number): void {
    const frame = this.findKey(key);
    if (frame) this.dropTo(frame - 1);
    else this.memory.requireStack(this.memory.map.reserves.loop);
  }

  /** A loop's own frame in this subroutine, or 0. */
  findKey(key: number): number {
    for (let frame = this.top; this.isAnyLoop(frame); frame--) if (this.keys[frame] === key) return frame;
    return 0;
  }

  loopFrame(key: number, closedAt: number): Frame {
    return { key, resumeAt: key & 0xffff, closedAt, size: this.memory.map.loopFrame };
  }

  /** The loops that are open in this subroutine, outermost first. */
  openLoops(): Frame[] {
    const loops: Frame[] = [];
    for (let frame = this.top; this.isAnyLoop(frame); frame--) {
      const { keys, resumeAt, closedAt } = this;
      loops.unshift({
        key: keys[frame],
        resumeAt: resumeAt[frame],
        closedAt: closedAt[frame],
        size: this.isLoop(frame) ? this.memory.map.loopFrame : WHILE_SIZE,
      });
    }
    return loops;
  }

  /** Whether these are the top frames. */
  endsWith(frames: readonly Frame[]): boolean {
    const first = this.top - frames.length + 1;
    if (first < 1) return false;
    for (let i = 0; i < frames.length; i++) {
      const { key, resumeAt, closedAt } = frames[i];
      if (this.keys[first + i] !== key || this.resumeAt[first + i] !== resumeAt) return false;
      if (key !== GOSUB_KEY && this.closedAt[first + i] !== closedAt) return false;
    }
    return true;
  }

  pushLoop(key: number, closedAt: number, limit: number, step: number): void {
    const frame = this.push(key, key & 0xffff, this.memory.map.loopFrame);
    this.closedAt[frame] = closedAt;
    this.limits[frame] = limit;
    this.steps[frame] = step;
  }

  /** The innermost loop on a variable in this subroutine, or 0. */
  findLoop(variable: Name): number {
    for (let frame = this.top; this.isAnyLoop(frame); frame--) {
      if (variable === ANY_VARIABLE ? this.isLoop(frame) : this.variableOf(frame) === variable) return frame;
    }
    return 0;
  }

  pushWhile(test: number, closedAt: number): void {
    this.closedAt[this.push(whileKey(test), test, WHILE_SIZE)] = closedAt;
  }

  /** The WHILE that a WEND closes, or 0. Unlike the search for a FOR, this one passes only its own kind. */
  findWhile(closedAt: number): number {
    for (let frame = this.top; this.isWhile(frame); frame--) if (this.closedAt[frame] === closedAt) return frame;
    return 0;
  }

  /** The frames that FOR and GOSUB can still use, innermost first. */
  frames(): number[] {
    return Array.from({ length: this.top }, (_, i) => this.top - i).filter((frame) => this.keys[frame] !== BARRIER_KEY);
  }

  isAnyLoop(frame: number): boolean {
    return this.keys[frame] !== GOSUB_KEY && this.keys[frame] !== BARRIER_KEY;
  }

  private push(key: number, resumeAt: number, size: number): number {
    const frame = ++this.top;
    this.keys[frame] = key;
    this.resumeAt[frame] = resumeAt;
    this.memory.stackSize = this.sizes[frame] = this.sizes[frame - 1] + size;
    return frame;
  }
}
