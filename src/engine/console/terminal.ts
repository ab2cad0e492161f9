import { type Awaitable, awaited, BUDGET_SPENT, NEEDS_KEY, type Task } from '../task.ts';
import type { Comforts } from './comforts/comforts.ts';
import type { EditableLine } from './comforts/line-cursor.ts';
import type { LineKeys } from './comforts/line-keys.ts';
import type { KeyboardDriver, RuboutStyle } from './habits.ts';
import { Break, type Keyboard } from './keyboard.ts';
import type { RawTerminal } from './raw-terminal.ts';
import type { Screen } from './screen.ts';

interface Parts {
  readonly keyboard: Keyboard;
  readonly screen: Screen;
  readonly printer: Screen | undefined;
  readonly comforts: Comforts;
  readonly settings: { rubout: RuboutStyle };
  readonly clock: { isSliceSpent(): boolean };
  /** What must be done before any wait for a person. */
  comeToRest(): Task;
}

/** The console as long-running work sees it: a place to write, to wait and to be interrupted. */
export class Terminal implements RawTerminal {
  /** Whether the present wait may be given up. A wait for the drives may not. */
  isWaitBreakable = false;

  constructor(
    private readonly parts: Parts,
    readonly driver: KeyboardDriver,
  ) {}

  get keyWaiting(): boolean {
    return this.parts.keyboard.isLive && this.parts.keyboard.hasBytes;
  }

  get passesControls(): boolean {
    return this.parts.keyboard.passesControls;
  }

  get rubout(): RuboutStyle {
    return this.driver.handsOverLines ? 'teletype' : this.parts.settings.rubout;
  }

  put(byte: number): void {
    this.parts.screen.send(byte);
  }

  key(): Task<number> {
    return this.parts.keyboard.typedKey();
  }

  keysFor(line: EditableLine): LineKeys {
    return this.parts.comforts.keysFor(line);
  }

  *breakPoint(): Task {
    const { keyboard, screen, printer, clock } = this.parts;
    if (screen.isDue || printer?.isDue || clock.isSliceSpent()) yield BUDGET_SPENT;
    if (keyboard.held) yield* this.parts.comeToRest();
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
    const { keyboard, screen } = this.parts;
    if (!keyboard.breakRequested) return;
    keyboard.breakRequested = false;
    screen.silent = false;
    screen.writeLine('^C');
    throw new Break();
  }
}
