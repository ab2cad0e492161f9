import type { Frame } from '../memory/control-stack.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { type Held, historyOf, isFor, isGosub, limitOf, setBounds, signature, stepOf } from './held-frames.ts';
import type { Links } from './links.ts';

/**
 * Passes frames between the machine's stack and a region, as that is entered and left. It is not done by the region's
 * own code, because V8 throws away an optimised function each time that a new path through it is taken.
 */
export class Handover {
  /** Which of the lists is held, and then each loop's limit and step. */
  private cells = new Float64Array(0);
  private readonly lists: Held[] = [];
  private readonly indexes = new Map<string, number>();
  private readonly loops = new Map<number, { frame: Frame; cell: number }>();

  constructor(private readonly rt: Runtime) {}

  /** The number by which generated code knows a list of held frames. */
  indexOf(frames: Held): number {
    const index = this.indexes.get(signature(frames)) ?? this.lists.push(frames) - 1;
    this.indexes.set(signature(frames), index);
    for (const frame of frames.filter(isFor)) {
      if (!this.loops.has(frame.resumeAt)) this.loops.set(frame.resumeAt, { frame, cell: 1 + 2 * this.loops.size });
    }
    return index;
  }

  /** The region's first and last code. Call when all its statements have been compiled. */
  code(links: Links): { opening: string; closing: string } {
    this.cells = new Float64Array(1 + 2 * this.loops.size);
    const cells = links.nameOf(this.cells);
    let opening = 'let held=0;';
    let closing = `${cells}[0]=held;`;
    for (const { frame, cell } of this.loops.values()) {
      const { step } = historyOf(this.rt, frame);
      const [limitCell, stepCell] = [`${cells}[${cell}]`, `${cells}[${cell + 1}]`];
      opening += `let ${limitOf(frame)},${stepOf(frame)};${setBounds(this.rt, frame, limitCell, stepCell)}`;
      closing += `${limitCell}=${limitOf(frame)};${stepCell}=${typeof step === 'number' ? step : stepOf(frame)};`;
    }
    return { opening, closing };
  }

  /** Runs a region with the list of frames that is on top of the stack. */
  run(index: number, region: () => number): number {
    const {
      cells,
      rt: { stack },
    } = this;
    const frames = this.lists[(cells[0] = index)];
    const first = stack.top - frames.length + 1;
    for (let i = 0; i < frames.length; i++) {
      if (!isFor(frames[i])) continue;
      const cell = this.cellOf(frames[i]);
      cells[cell] = stack.limits[first + i];
      cells[cell + 1] = stack.steps[first + i];
    }
    stack.dropTo(first - 1);
    try {
      return region();
    } finally {
      for (const frame of this.lists[cells[0]]) this.push(frame);
    }
  }

  private push(frame: Frame): void {
    const {
      cells,
      rt: { stack },
    } = this;
    const { key, resumeAt, closedAt } = frame;
    if (isGosub(frame)) stack.pushReturn(resumeAt);
    else if (isFor(frame)) stack.pushLoop(key, closedAt, cells[this.cellOf(frame)], cells[this.cellOf(frame) + 1]);
    else stack.pushWhile(resumeAt, closedAt);
  }

  private cellOf({ resumeAt }: Frame): number {
    return this.loops.get(resumeAt)?.cell ?? 0;
  }
}
