import type { Runtime } from '../runtime.ts';
import { type Awaitable, awaited, BUDGET_SPENT, NEEDS_KEY, type Task } from '../task.ts';
import type { EditableLine } from './comforts/line-cursor.ts';
import type { LineKeys } from './comforts/line-keys.ts';
import { Break } from './keyboard.ts';
import type { RawTerminal } from './raw-terminal.ts';

/** The console as long-running work sees it: a place to write, to wait and to be interrupted. */
export class Terminal implements RawTerminal {
  /** Whether the present wait may be given up. A wait for the drives may not. */
  isWaitBreakable = false;

  constructor(private readonly rt: Runtime) {}

  get keyWaiting(): boolean {
    return this.rt.keyboard.isLive && this.rt.keyboard.hasBytes;
  }

  get rubout(): 'crt' | 'teletype' {
    return this.rt.model === 'rmx' ? 'teletype' : this.rt.settings.rubout;
  }

  put(byte: number): void {
    this.rt.screen.send(byte);
  }

  key(): Task<number> {
    return this.rt.keyboard.key();
  }

  keysFor(line: EditableLine): LineKeys {
    return this.rt.comforts.keysFor(line);
  }

  *breakPoint(): Task {
    const { keyboard, screen, clock } = this.rt;
    if (screen.isDue || clock.isSliceSpent()) yield BUDGET_SPENT;
    if (keyboard.held) yield* this.rt.files.storeAtRest();
    while (keyboard.held) yield NEEDS_KEY;
    this.throwIfBroken();
  }

  *wait<T>(answer: Awaitable<T>): Task<T> {
    const waiting = awaited(answer);
    try {
      this.isWaitBreakable = true;
      for (let step = waiting.next(); ; step = waiting.next()) {
        if (step.done) return step.value;
        this.throwIfBroken();
        yield step.value;
      }
    } finally {
      this.isWaitBreakable = false;
    }
  }

  throwIfBroken(): void {
    const { keyboard, screen } = this.rt;
    if (!keyboard.breakRequested) return;
    keyboard.breakRequested = false;
    screen.silent = false;
    screen.writeLine('^C');
    throw new Break();
  }
}
