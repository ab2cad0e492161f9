import { GOSUB_KEY } from '../memory/control-stack.ts';
import type { Task } from '../task.ts';
import type { ColdCode } from './compiled.ts';
import type { Runtime } from './runtime.ts';

export type Resumption = 'continue' | 'step' | 'over';

/** Breakpoints, stepping and the count of each line's runs. */
export class Debugger {
  breakpoints: ReadonlySet<number> = new Set();
  isProfiling = false;
  readonly counts = new Map<number, number>();
  /** The line at which the program is held. */
  pausedLine: number | undefined;
  /** A step ends on a line other than `line`, or at a line's start, with no more than `calls` GOSUBs open. */
  private step: { line: number | undefined; calls: number } | undefined;
  /** The statement that was resumed at, which must not pause again before it has run. */
  private resumedAt: number | undefined;

  constructor(private readonly rt: Runtime) {}

  get isWatching(): boolean {
    return this.isProfiling || this.step !== undefined || this.breakpoints.size > 0;
  }

  startRun(): void {
    this.counts.clear();
    this.resumedAt = undefined;
  }

  stopStepping(): void {
    this.step = undefined;
  }

  /** Lets the program go on from `statement`, or from its start if that is left out. */
  resume(how: Resumption, statement?: number): void {
    const line = statement === undefined ? undefined : this.rt.program.lineAt(statement);
    const calls = how === 'over' && statement !== undefined ? this.openCalls() : Infinity;
    this.step = how === 'continue' ? undefined : { line, calls };
    this.resumedAt = this.pausedLine === undefined ? statement : undefined;
    this.pausedLine = undefined;
  }

  /** Called before each statement while anything is watched. */
  *visit({ address, statement, startsLine }: ColdCode): Task {
    const line = this.rt.program.lineAt(statement);
    if (line === undefined || address !== statement) return;
    const isResuming = address === this.resumedAt;
    this.resumedAt = undefined;
    if (!isResuming && this.shouldPause(line, statement, startsLine !== undefined)) yield* this.pause(line);
    if (this.isProfiling && startsLine !== undefined) this.counts.set(line, (this.counts.get(line) ?? 0) + 1);
  }

  private shouldPause(line: number, statement: number, startsLine: boolean): boolean {
    if (startsLine && this.breakpoints.has(line)) return true;
    const isEndOfProgram = !startsLine && this.rt.memory.bytes[statement] === 0;
    const { step } = this;
    return (
      step !== undefined && !isEndOfProgram && (startsLine || line !== step.line) && this.openCalls() <= step.calls
    );
  }

  private *pause(line: number): Task {
    const { rt } = this;
    yield* rt.comeToRest();
    this.pausedLine = line;
    // If CONTROL-C ends the pause, CONT must not stop here again.
    this.resumedAt = rt.at;
    rt.activity = 'paused';
    try {
      while (this.pausedLine !== undefined) {
        yield { reason: 'breakpoint', line };
        rt.terminal.throwIfBroken();
      }
    } finally {
      this.pausedLine = undefined;
      rt.activity = 'running';
    }
  }

  private openCalls(): number {
    const { stack } = this.rt;
    return stack.frames().filter((frame) => stack.keys[frame] === GOSUB_KEY).length;
  }
}
