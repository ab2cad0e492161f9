import { ErrorCode, fail } from '../errors.ts';
import { LOOP_RESERVE, STACK_RESERVE } from './layout.ts';
import type { Memory } from './memory.ts';
import type { Name } from './names.ts';

const GOSUB_SIZE = 5;
const LOOP_SIZE = 19;

/** Reused from push to push, so that running allocates nothing. */
export class Frame {
  /** A NEXT that is not the loop's own leaves its frame spoilt: neither NEXT nor RETURN gets past it. */
  kind: 'GOSUB' | 'FOR' | 'spoilt' = 'GOSUB';
  /** The statement address to go back to. */
  resumeAt = 0;
  /** The stack's size without this frame. */
  sizeBelow = 0;
  variable: Name = 0;
  /** The address after the variable, or the bare NEXT, that closes the loop. */
  closedAt = 0;
  limit = 0.5;
  step = 0.5;
}

/** FOR and GOSUB frames. They take the original's share of memory, but their bytes are not in it. */
export class ControlStack {
  readonly frames: Frame[] = [new Frame()];
  depth = 0;

  constructor(private readonly memory: Memory) {}

  clear(): void {
    this.dropFrom(0);
  }

  /** Drops the frame at `index` and all above it. */
  dropFrom(index: number): void {
    this.depth = index;
    this.memory.stackSize = this.frames[index].sizeBelow;
  }

  pushGosub(resumeAt: number): void {
    this.memory.requireMoreThan(STACK_RESERVE);
    this.push('GOSUB', resumeAt, GOSUB_SIZE);
  }

  /** Drops a subroutine's loops and its frame, and gives the address to return to. */
  popGosub(): number {
    let index = this.depth - 1;
    while (index >= 0 && this.frames[index].kind === 'FOR') index--;
    this.dropFrom(index + 1);
    if (index < 0 || this.frames[index].kind !== 'GOSUB') fail(ErrorCode.ReturnWithoutGosub);
    this.dropFrom(index);
    return this.frames[index].resumeAt;
  }

  /** A FOR that runs again takes the place of its own unfinished loop. */
  dropLoopOf(forEnd: number): void {
    for (let index = this.depth - 1; index >= 0 && this.frames[index].kind === 'FOR'; index--) {
      if (this.frames[index].resumeAt === forEnd) return this.dropFrom(index);
    }
    this.memory.requireMoreThan(LOOP_RESERVE);
  }

  pushLoop(resumeAt: number, variable: Name, closedAt: number, limit: number, step: number): void {
    const frame = this.push('FOR', resumeAt, LOOP_SIZE);
    frame.variable = variable;
    frame.closedAt = closedAt;
    frame.limit = limit;
    frame.step = step;
  }

  /** The index of the innermost loop on `variable` (any, if that is -1) in this subroutine, or -1. */
  findLoop(variable: Name): number {
    for (let index = this.depth - 1; index >= 0 && this.frames[index].kind === 'FOR'; index--) {
      if (variable < 0 || this.frames[index].variable === variable) return index;
    }
    return -1;
  }

  private push(kind: Frame['kind'], resumeAt: number, size: number): Frame {
    const frame = this.frames[this.depth++];
    if (this.depth === this.frames.length) this.frames.push(new Frame());
    frame.kind = kind;
    frame.resumeAt = resumeAt;
    this.memory.stackSize = this.frames[this.depth].sizeBelow = frame.sizeBelow + size;
    return frame;
  }
}
