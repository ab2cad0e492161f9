import type { Processor } from '../i8080/processor.ts';
import { GOSUB_KEY } from '../memory/control-stack.ts';
import type { Task } from '../task.ts';
import type { ColdCode } from './compiled.ts';
import type { Runtime } from './runtime.ts';
import { DIRECT_LINE_NUMBER } from './trap.ts';

/** `out` finishes an 8080 routine, and the line that called it. */
export type Resumption = 'continue' | 'step' | 'over' | 'out';

/** Breakpoints, stepping and the count of each line's runs. */
export class Debugger {
  breakpoints: ReadonlySet<number> = new Set();
  isProfiling = false;
  readonly counts = new Map<number, number>();
  /** The line at which the program is held. */
  pausedLine: number | undefined;
  /** The 8080, while it is held before one of a routine's instructions. */
  pausedCpu: Processor | undefined;
  /** Set if a step ends at a routine's next instruction, or with `sp` at the first one with no more on the stack. */
  instructionStep: { sp?: number } | undefined;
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
    this.step = this.instructionStep = undefined;
  }

  /** Lets the program go on from `statement`, or from its start if that is left out. */
  resume(how: Resumption, statement?: number): void {
    const line = statement === undefined ? undefined : this.rt.program.lineAt(statement);
    const calls = how === 'over' && statement !== undefined ? this.openCalls() : Infinity;
    this.step = how === 'continue' ? undefined : { line, calls };
    const cpu = how === 'over' ? this.pausedCpu : undefined;
    const sp = cpu && isCall(this.rt.memory.bytes[cpu.pc]) ? cpu.sp : undefined;
    this.instructionStep = how === 'step' || cpu ? { sp } : undefined;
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

  /** Called before each of a routine's instructions while there is an `instructionStep`. */
  *visitInstruction(cpu: Processor): Task {
    const { rt } = this;
    const isInCall = (cpu.sp - (this.instructionStep?.sp ?? cpu.sp)) << 16 < 0;
    // The system's own code is not in memory, so there is nothing to show.
    if (isInCall || rt.activity !== 'running' || rt.system.firmware.holds(rt, cpu.pc, false)) return;
    yield* this.pause(rt.program.lineAt(rt.at) ?? DIRECT_LINE_NUMBER, cpu);
  }

  private shouldPause(line: number, statement: number, startsLine: boolean): boolean {
    if (startsLine && this.breakpoints.has(line)) return true;
    const isEndOfProgram = !startsLine && this.rt.memory.bytes[statement] === 0;
    const { step } = this;
    return (
      step !== undefined && !isEndOfProgram && (startsLine || line !== step.line) && this.openCalls() <= step.calls
    );
  }

  private *pause(line: number, cpu?: Processor): Task {
    const { rt } = this;
    yield* rt.comeToRest();
    this.pausedLine = line;
    this.pausedCpu = cpu;
    // If CONTROL-C ends the pause, CONT must not stop here again.
    this.resumedAt = rt.at;
    rt.activity = 'paused';
    try {
      while (this.pausedLine !== undefined) {
        yield { reason: 'breakpoint', line };
        rt.terminal.throwIfBroken();
      }
    } finally {
      this.pausedLine = this.pausedCpu = undefined;
      rt.activity = 'running';
    }
  }

  private openCalls(): number {
    const { stack } = this.rt;
    return stack.frames().filter((frame) => stack.keys[frame] === GOSUB_KEY).length;
  }
}

/** CALL, a conditional call, or RST. */
function isCall(opcode: number): boolean {
  return (opcode & 0xcf) === 0xcd || (opcode & 0xc7) === 0xc4 || (opcode & 0xc7) === 0xc7;
}
