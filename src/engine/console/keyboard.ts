import { NEEDS_KEY, type Task } from '../task.ts';
import type { Screen } from './screen.ts';

export const Control = { A: 1, C: 3, O: 15, Q: 17, R: 18, S: 19, X: 24 } as const;

/** CONTROL-C or STOP, on its way to the command level. No handler traps it. */
export class Break extends Error {
  /** `continueAt` is left out when CONT should start the broken statement again. */
  constructor(readonly continueAt?: number) {
    super('Break');
  }
}

/** The keys that wait to be asked for, and the control keys that do not wait. */
export class Keyboard {
  breakRequested = false;
  /** Set by CONTROL-S. */
  held = false;
  /** Whether BASIC has asked for a key and found none. */
  isAsking = false;
  /** Whether the newest keys were pressed. A script's keys do not exist until they are asked for. */
  isLive = false;
  private queue: number[] = [];
  private taken = 0;

  constructor(
    private readonly screen: Screen,
    /** On RMX/80 only CONTROL-Q ends a hold; on ISIS-II any key does. */
    private readonly anyKeyResumes: boolean,
    /** What must be done before any wait for a person. */
    private readonly beforeWaiting: () => Task,
  ) {}

  get hasKeys(): boolean {
    return this.taken < this.queue.length;
  }

  type(keys: Uint8Array): void {
    this.isLive = false;
    for (const key of keys) this.queue.push(key);
  }

  press(keys: Uint8Array): void {
    this.isLive = true;
    for (const key of keys) {
      if (this.anyKeyResumes) this.held = false;
      if (this.isAsking && !this.hasKeys) this.queue.push(key);
      else if (key === Control.C) this.requestBreak();
      else if (key === Control.S) this.held = true;
      else if (key === Control.Q) this.held = false;
      else if (key === Control.O) this.toggleSilence();
      else this.queue.push(key);
    }
  }

  discard(): void {
    this.queue = [];
    this.taken = 0;
  }

  /** The next key, or undefined if none waits. */
  poll(): number | undefined {
    if (this.breakRequested) {
      this.breakRequested = false;
      return Control.C;
    }
    if (!this.hasKeys) return undefined;
    const key = this.queue[this.taken++];
    if (!this.hasKeys) this.discard();
    return key;
  }

  *key(): Task<number> {
    if (!this.hasKeys && !this.breakRequested) {
      this.isAsking = true;
      yield* this.beforeWaiting();
    }
    for (;;) {
      const key = this.poll();
      this.isAsking = key === undefined;
      if (key !== undefined) return key;
      this.held = false;
      yield NEEDS_KEY;
    }
  }

  toggleSilence(): void {
    const { screen } = this;
    const wasSilent = screen.silent;
    screen.silent = false;
    screen.writeLine('^O');
    screen.silent = !wasSilent;
  }

  private requestBreak(): void {
    this.discard();
    this.breakRequested = true;
  }
}
