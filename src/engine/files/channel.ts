import type { Task } from '../task.ts';

export type Mode = 'I' | 'O' | 'R';

/** What lies behind a sequential file's buffer: a disk file or a device. */
export interface Channel {
  /** The next bytes, at most a buffer's worth, or none at the end. */
  read(): Task<Uint8Array>;
  /** The bytes are only lent. */
  write(bytes: Uint8Array): void;
  /** Called before a buffer's first byte, so that a full disk is reported then and closing always has room. */
  claimBlock?(): void;
  /** Set if what is written has to be delivered by a task, after each PRINT#. */
  deliver?(): Task;
  /** Whether a part-filled buffer may be sent early, as the console cannot show the difference. */
  readonly takesPartBuffers?: boolean;
  close(): Task;
}

/** A task that has nothing to wait for. */
export function* atOnce<T>(result: T): Task<T> {
  yield* [];
  return result;
}
