import type { Pause } from '../task.ts';

/** Runs slices of work, letting messages in between them, and does nothing at all while the work waits. */
export class Scheduler {
  /** `setTimeout` would cost 4 ms a slice. */
  private readonly turns = new MessageChannel();
  private isTurnDue = false;
  private alarm: ReturnType<typeof setTimeout> | undefined;

  /** While `mayRun` is false nothing is scheduled, so whatever makes it true must call `wake`. */
  constructor(
    private readonly slice: () => Pause,
    private readonly mayRun: () => boolean,
  ) {
    this.turns.port1.onmessage = () => {
      this.isTurnDue = false;
      this.wake();
    };
  }

  /** Runs a slice now, if one may run. */
  wake(): void {
    if (this.mayRun()) this.runSlice();
  }

  /** Runs a slice now, whatever holds the work back. */
  runSlice(): void {
    clearTimeout(this.alarm);
    const pause = this.slice();
    if (pause.reason === 'budget') this.takeTurn();
    else if (pause.reason === 'sleep') this.alarm = setTimeout(() => this.wake(), pause.milliseconds);
    else if (pause.reason === 'storage') void pause.done.then(() => this.takeTurn());
  }

  private takeTurn(): void {
    if (!this.isTurnDue) this.turns.port2.postMessage(undefined);
    this.isTurnDue = true;
  }
}
