import type { Task } from '../task.ts';

const STATES_PER_MILLISECOND = 2000;
/** A paced machine sleeps once it is this far ahead, and forgets time that it lost beyond this. */
const PACE_SLACK = 15;

/** The time slice that the host granted, and the pace of a 2 MHz 8080. */
export class Clock {
  private deadline = 0;
  /** The time by which a real machine would have done the work so far. */
  private due = 0;

  startSlice(milliseconds: number): void {
    this.deadline = performance.now() + milliseconds;
  }

  isSliceSpent(): boolean {
    return performance.now() >= this.deadline;
  }

  /** Accounts for work. True if it is time to sleep. */
  spend(states: number): boolean {
    const now = performance.now();
    this.due = Math.max(this.due, now - PACE_SLACK) + states / STATES_PER_MILLISECOND;
    return this.due - now > PACE_SLACK;
  }

  *sleep(): Task {
    yield { reason: 'sleep', milliseconds: Math.max(0, this.due - performance.now()) };
  }
}
