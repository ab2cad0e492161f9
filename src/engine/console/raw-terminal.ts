import type { Awaitable, Task } from '../task.ts';

/** The console as ISIS-II and the monitor use it, beneath BASIC. */
export interface RawTerminal {
  /** Straight to the console, unseen by POS and WIDTH. */
  put(byte: number): void;
  /** The next key, raw and unechoed. */
  key(): Task<number>;
  readonly keyWaiting: boolean;
  /** For long loops: lets the host breathe when it is time, and throws if CONTROL-C was pressed. */
  breakPoint(): Task;
  /** Like `awaited`, but CONTROL-C breaks it. */
  wait<T>(answer: Awaitable<T>): Task<T>;
  readonly rubout: 'crt' | 'teletype';
}
