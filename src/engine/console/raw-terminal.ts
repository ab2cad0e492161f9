import type { Awaitable, Task } from '../task.ts';
import type { EditableLine } from './comforts/line-cursor.ts';
import type { LineKeys } from './comforts/line-keys.ts';
import type { RuboutStyle } from './habits.ts';

/** The console as ISIS-II and the monitor use it, beneath BASIC. */
export interface RawTerminal {
  /** Straight to the console, unseen by POS and WIDTH. */
  put(byte: number): void;
  /** The next key, raw and unechoed. */
  key(): Task<number>;
  /** The keys for a line that is about to be typed. */
  keysFor(line: EditableLine): LineKeys;
  readonly keyWaiting: boolean;
  /** Whether CONTROL-C is a key like any other. */
  readonly passesControls: boolean;
  /** For long loops: lets the host breathe when it is time, and throws if CONTROL-C was pressed. */
  breakPoint(): Task;
  /** Like `awaited`, but CONTROL-C breaks it. */
  wait<T>(answer: Awaitable<T>): Task<T>;
  readonly rubout: RuboutStyle;
}
