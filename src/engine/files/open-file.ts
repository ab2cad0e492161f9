import type { Output } from '../console/screen.ts';
import type { Task } from '../task.ts';
import type { Mode } from './channel.ts';
import type { Handle } from './disks.ts';
import type { ItemReader } from './item-reader.ts';
import type { Path } from './path.ts';

/** What a file number stands for. Each kind of access that the file does not allow is left out. */
export interface OpenFile {
  readonly mode: Mode;
  readonly path: Path;
  /** LOC. */
  readonly location: number;
  /** What there is to store. A device has none. */
  readonly handle?: Handle;
  readonly reader?: ItemReader;
  readonly writer?: FileWriter;
  readonly records?: Records;
  /** EOF. */
  isAtEnd(): Task<boolean>;
  /** LOF. */
  recordCount(): number;
  /** Stores what has been written. If the drive refuses, it can be tried again. */
  close(): Task;
  /** Lets go of the file, stored or not. */
  release(): void;
}

export interface FileWriter extends Output {
  /** What has been printed to a sequential file and is still only in its buffer. */
  readonly unsent?: Uint8Array;
  /** Sends what has been printed so far, if a device can take it early. */
  flush?(): Task;
  /** Fills a record with blanks, up to the room for a line's end. */
  padRecord?(): void;
}

/** A file open for GET and PUT. */
export interface Records {
  /** The record last read or written. */
  readonly location: number;
  /** Where the record lies in memory, for FIELD. */
  readonly address: number;
  readonly length: number;
  get(record: number): void;
  put(record: number): void;
}

export interface Opening {
  number: number;
  mode: Mode;
  /** Left out to take the number alone. */
  name?: string;
  recordLength: number;
}
