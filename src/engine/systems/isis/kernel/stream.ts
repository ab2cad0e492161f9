import type { Task } from '../../../task.ts';

/** OPEN's access modes. Each is a set of bits. */
export const Access = { read: 1, write: 2, update: 3 } as const;

/** What lies behind an open file. */
export interface Stream {
  /** Fewer bytes than were asked for mean the end of the file, or of a line. */
  read(count: number): Task<Uint8Array>;
  /** The bytes are only lent. */
  write(bytes: Uint8Array): void;
  close(): Task;
}
