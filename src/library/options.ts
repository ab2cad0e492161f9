import type { Baud } from '../engine/console/baud.ts';
import type { CursorKey } from '../engine/console/keyboard.ts';
import type { Host, MachineModel } from '../engine/host.ts';
import type { Prom } from '../engine/memory/proms.ts';
import type { Awaitable } from '../engine/task.ts';

/** A cursor key, and the bytes that a program gets for it if it reads single keys. */
export interface CursorPress {
  key: CursorKey;
  sends: Uint8Array;
}

/** The caller's side of the console. Both directions are the machine's own bytes: RETURN is 0DH, and lines end in CR LF. */
export interface BasicConsole {
  /** The machine waits for a promise that this returns, so a slow reader is never flooded. */
  write(bytes: Uint8Array): Awaitable<void>;
  /** Called only when BASIC wants a key and has none. Gives more keys, or undefined when there will be no more. */
  read?(): Awaitable<Uint8Array | undefined>;
  /**
   * For a live keyboard, in place of `read`. It is given a function to call with keys as they are pressed, so that
   * CONTROL-C acts at once, and with undefined when there will be no more.
   */
  listen?(press: (keys: Uint8Array | CursorPress | undefined) => void): void;
}

/** Bytes for a place in memory. */
export interface Segment {
  address: number;
  bytes: Uint8Array;
}

/** A machine that would do better than the one in use, and a sentence that says why. */
export interface Advice {
  model: MachineModel;
  reason: string;
}

export interface RunOptions extends Pick<Host, 'drives' | 'printer' | 'punch' | 'ports' | 'userDriver'> {
  console: BasicConsole;
  /** 'auto' chooses by the program. Without it a listing runs as Intel's, and a tokenised file on its own machine. */
  model?: MachineModel | 'auto';
  /** Whether to keep to about the pace of a 2 MHz 8080. */
  paced?: boolean;
  /** The console's rate. 0, the default, is unlimited. */
  baud?: Baud;
  /** False if the caller's terminal shows typed lines itself. */
  echo?: boolean;
  /** Whether RUBOUT erases on the screen or, by default, echoes what it erased. */
  rubout?: 'crt' | 'teletype';
  /** True for the page's comforts: cursor keys in a line, capitals for old games, and no EDIT after a Syntax error. */
  comforts?: boolean;
  /** Bytes of string space, as if by CLEAR. BASIC starts with 100, but 5.21 sets none aside and ignores this. */
  stringSpace?: number;
  /** The highest address that BASIC may use, as if by CLEAR. */
  memoryTop?: number;
  /** Machine code for USR, stored before anything runs. */
  routines?: readonly Segment[];
  proms?: readonly Prom[];
  /** RMX/80 only: the address of a PROM program that `runConsole` starts with. */
  startAddress?: number;
  /** True to read the drives' files as the original does: LF alone ends no line, and CONTROL-Z no listing. */
  exactText?: boolean;
  /** Stops the run. Open files are closed first. */
  signal?: AbortSignal;
  /** Receives what belongs beside the console: a line that was skipped, or the cause of an error. */
  onNotice?(text: string): void;
  /** Hears of a better machine: before the run if the program shows it, and after an error that it would not give. */
  onAdvice?(advice: Advice): void;
  /** Receives a changed program's listing before its output. It `isChained` if a running program loaded it. */
  onProgram?(listing: string, isChained: boolean): void;
}

export type RunResult =
  /** By END, STOP, EXIT or the last line. */
  | { outcome: 'ended' }
  /** An error that no handler trapped. Its message has been printed on the console. */
  | { outcome: 'error'; code: number; message: string; line?: number }
  /** BASIC wanted a key, and the console had no more. This is how `runConsole` ends. */
  | { outcome: 'outOfInput' }
  /** By CONTROL-C at a live keyboard, or by `signal`. */
  | { outcome: 'interrupted' };
