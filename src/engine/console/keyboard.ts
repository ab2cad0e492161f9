import { NEEDS_KEY, type Task } from '../task.ts';
import type { Screen } from './screen.ts';

export const Control = { A: 1, C: 3, O: 15, Q: 17, R: 18, S: 19, X: 24 } as const;

/** Keys that move about in a line. They are not bytes, since each terminal sent its own for them. */
export type CursorKey = 'up' | 'down' | 'left' | 'right' | 'home' | 'end' | 'delete';

type Queued = number | { key: CursorKey; sends: Uint8Array };

/** CONTROL-C or STOP, on its way to the command level. No handler traps it. */
export class Break extends Error {
  /** `continueAt` is left out when CONT should start the broken statement again. */
  constructor(
    readonly continueAt?: number,
    readonly isSilent = false,
  ) {
    super('Break');
  }
}

/** A file of commands, whose keys come before any that are typed. */
export interface KeyScript {
  /** Undefined while the keyboard has its turn. */
  nextKey(): number | undefined;
  /** Whether a typed key was meant for the script itself. */
  takes(key: number): boolean;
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
  /** Set by a host whose keyboard is live whatever came last, even before any key is pressed. */
  isAlwaysLive = false;
  /** Whether the keys are a host's command, in which no character is an editing key. */
  isDictated = false;
  /** Once a script has ended, how many more times INKEY$ may find nothing before it waits. */
  sparePolls = 0;
  /** Set while an 8080 program runs that acts on the control keys itself. A CONTROL-C that it ignores still stops it. */
  passesControls = false;
  script: KeyScript | undefined;
  private queue: Queued[] = [];
  private taken = 0;

  constructor(
    private readonly screen: Screen,
    private readonly anyKeyResumes: boolean,
    /** What must be done before any wait for a person. */
    private readonly beforeWaiting: () => Task,
    private readonly adapt: (key: number) => number,
  ) {}

  get hasKeys(): boolean {
    return this.taken < this.queue.length;
  }

  get isScripted(): boolean {
    return !this.isLive && !this.isAlwaysLive;
  }

  /** Whether `poll` has a key to give. A cursor key that sends nothing is none. */
  get hasBytes(): boolean {
    for (let at = this.taken; at < this.queue.length; at++) {
      const next = this.queue[at];
      if (typeof next === 'number' || next.sends.length > 0) return true;
    }
    return false;
  }

  type(keys: Uint8Array): void {
    this.isLive = false;
    for (const key of keys) this.queue.push(key);
  }

  dictate(keys: Uint8Array): void {
    this.discard();
    this.type(keys);
    this.isDictated = true;
  }

  press(keys: Uint8Array): void {
    this.isLive = true;
    for (const key of keys) {
      if (this.anyKeyResumes) this.held = false;
      if (this.isAsking && !this.hasKeys) this.queue.push(key);
      else if (this.passesControls && !(key === Control.C && this.queue.includes(key, this.taken)))
        this.queue.push(key);
      else if (key === Control.C) this.requestBreak();
      else if (key === Control.S) this.held = true;
      else if (key === Control.Q) this.held = false;
      else if (key === Control.O) this.toggleSilence();
      else this.queue.push(key);
    }
  }

  /** A line being typed gets the key itself, and a program that reads single keys gets what its terminal `sends`. */
  pressCursorKey(key: CursorKey, sends: Uint8Array): void {
    this.isLive = true;
    this.queue.push({ key, sends });
  }

  discard(): void {
    this.queue = [];
    this.taken = 0;
    this.isDictated = false;
  }

  /** The next key, or undefined if none waits. */
  poll(): number | undefined {
    for (;;) {
      const next = this.take();
      if (typeof next !== 'object') return next;
      this.queue.splice(this.taken, 0, ...next.sends);
    }
  }

  key(): Task<number> {
    return this.waitFor(() => this.afterScript(() => this.poll()));
  }

  /** Like `key`, but never from a script. */
  typedKey(): Task<number> {
    return this.waitFor(() => this.poll());
  }

  /** Like `key`, for a line editor. */
  *lineKey(): Task<number | CursorKey> {
    const next = yield* this.waitFor(() => this.afterScript(() => this.take()));
    return typeof next === 'number' ? next : next.key;
  }

  toggleSilence(): void {
    const { screen } = this;
    const wasSilent = screen.silent;
    screen.silent = false;
    screen.writeLine('^O');
    screen.silent = !wasSilent;
  }

  private afterScript<Key>(typed: () => Key | undefined): Key | number | undefined {
    for (;;) {
      const scripted = this.breakRequested ? undefined : this.script?.nextKey();
      if (scripted !== undefined) return scripted;
      const key = typed();
      if (typeof key !== 'number' || !this.script?.takes(key)) return key;
    }
  }

  private take(): Queued | undefined {
    if (this.breakRequested) {
      this.breakRequested = false;
      return Control.C;
    }
    if (!this.hasKeys) return undefined;
    const next = this.queue[this.taken++];
    if (!this.hasKeys) this.discard();
    return typeof next === 'number' ? this.adapt(next) : next;
  }

  /** Asks until `next` gives something. */
  *waitFor<Key>(next: () => Key | undefined): Task<Key> {
    let key = next();
    if (key === undefined) {
      this.isAsking = true;
      yield* this.beforeWaiting();
    }
    while ((key ??= next()) === undefined) {
      this.held = false;
      yield NEEDS_KEY;
    }
    this.isAsking = false;
    return key;
  }

  private requestBreak(): void {
    this.discard();
    this.breakRequested = true;
  }
}
