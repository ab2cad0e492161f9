import { concatBytes } from '../bytes.ts';
import { BasicError, ErrorCode, fail } from '../errors.ts';
import type { Memory } from '../memory/memory.ts';
import type { Task } from '../task.ts';
import type { Channel, Mode } from './channel.ts';
import { BLOCK_SIZE, CAPACITY_BLOCKS } from './diskette.ts';
import type { Disks, FileKeeper, Handle } from './disks.ts';
import type { ItemReader } from './item-reader.ts';
import type { FileWriter, OpenFile, Opening, Records } from './open-file.ts';
import type { Path } from './path.ts';
import { PlainText } from './plain-text.ts';

/** The file number of LOAD and SAVE, which no program can open. */
export const PROGRAM_NUMBER = 0;
const LARGEST_READ = CAPACITY_BLOCKS * BLOCK_SIZE;

interface Numbered {
  file: OpenFile;
  /** Whether the drive has refused it, so that the person has been told. */
  wasRefused?: boolean;
  /** The same, of a refusal while BASIC rested, which the program has not heard of. */
  wasRefusedAtRest?: boolean;
}

export interface OpenFileView {
  number: number;
  name: string;
  mode: 'I' | 'O' | 'R';
  /** What LOC gives. */
  location: number;
}

/** How a system names files, and the devices that it has. */
export interface FileRules {
  /** The drives, with each file under the name by which this system knows it. */
  disks: Disks;
  parsePath(text: string): Path;
  formatPath(path: Path): string;
  open(opening: Opening): Task<OpenFile>;
  openDevice(name: string, mode: Mode, isInUse: boolean): Task<Channel>;
  /** Whether a PRINT# may have to wait for a device. */
  hasSlowDevices: boolean;
}

export interface FileContext extends FileKeeper {
  memory: Memory;
  exactText?: boolean;
  onNotice(text: string): void;
}

/** A machine's file numbers, and its way to the drives and devices. */
export class FileSystem {
  readonly disks: Disks;
  /** Left out when files are read byte for byte. */
  readonly plainText?: PlainText;
  private readonly files = new Map<number, Numbered>();

  constructor(
    readonly rules: FileRules,
    private readonly context: FileContext,
  ) {
    this.disks = rules.disks;
    if (!context.exactText) this.plainText = new PlainText(context.onNotice);
  }

  /** Whether text is read as the original reads it, whatever that loses. */
  get readsExactly(): boolean {
    return !this.plainText;
  }

  get anyOpen(): boolean {
    return this.files.size > 0;
  }

  /** Where a file's buffer lies in memory. */
  bufferAddress(number: number): number {
    const { count, first, spacing, header } = this.context.memory.map.files;
    if (number > count) fail(ErrorCode.BadFileNumber);
    return number === PROGRAM_NUMBER ? first - header - BLOCK_SIZE : first + spacing * (number - 1);
  }

  buffer(number: number): Uint8Array {
    return this.context.memory.bytes.subarray(this.bufferAddress(number)).subarray(0, BLOCK_SIZE);
  }

  views(): OpenFileView[] {
    return [...this.files]
      .map(([number, { file }]) => ({
        number,
        name: this.rules.formatPath(file.path),
        mode: file.mode,
        location: file.location,
      }))
      .sort((a, b) => a.number - b.number);
  }

  /** The file that has a number, if it is open. */
  find(number: number): OpenFile | undefined {
    return this.lookUp(number)?.file;
  }

  input(number: number): ItemReader {
    return this.find(number)?.reader ?? fail(ErrorCode.BadFileMode);
  }

  output(number: number): FileWriter {
    return this.find(number)?.writer ?? fail(ErrorCode.BadFileMode);
  }

  random(number: number): Records {
    return this.find(number)?.records ?? fail(ErrorCode.BadFileMode);
  }

  *open(opening: Opening): Task {
    const file = yield* this.rules.open(opening);
    this.forget(opening.number);
    this.files.set(opening.number, { file });
  }

  /** A disk file that its drive refuses stays open, so that CLOSE can be tried again. */
  *close(number: number): Task {
    const open = this.lookUp(number);
    if (!open) return;
    if ('device' in open.file.path) this.forget(number);
    try {
      yield* open.file.close();
    } catch (error) {
      throw this.refusal(open, error);
    }
    this.forget(number);
  }

  /** For END and every clear. A file that is refused a second time is given up, or no program could run again. */
  *closeAll(): Task {
    for (const { number, name } of this.views().reverse()) {
      const { wasRefused } = this.lookUp(number) ?? {};
      try {
        yield* this.close(number);
      } catch (error) {
        if (!wasRefused) throw error;
        this.forget(number);
        this.context.onNotice(`${name} was refused again, and has not been saved.`);
      }
    }
  }

  /** Sends on what has been printed to the devices that can take it early. */
  *flush(): Task {
    for (const { file } of this.files.values()) if (file.writer?.flush) yield* file.writer.flush();
  }

  /** Stores the random files at INPUT and `Ok`, where a refusal can be an error. */
  *checkpoint(): Task {
    yield* this.flush();
    for (const open of this.files.values()) {
      const { mode, handle } = open.file;
      if (mode !== 'R' || !handle || open.wasRefused) continue;
      try {
        yield* this.disks.store(handle);
      } catch (error) {
        throw this.refusal(open, error);
      }
    }
  }

  /** Stores every open file as it stands, before BASIC waits for a person. The console never shows that it did. */
  *storeAtRest(): Task {
    const { context } = this;
    for (const open of this.files.values()) {
      const { handle, writer } = open.file;
      if (!handle || open.wasRefused || open.wasRefusedAtRest) continue;
      try {
        yield* writer?.unsent ? this.disks.storeUnfinished(handle, writer.unsent, context) : this.disks.store(handle);
      } catch (error) {
        if (!(error instanceof BasicError)) throw error;
        open.wasRefusedAtRest = true;
        context.onNotice(`${error.detail ?? `${error.message}.`} ${unsavedAdvice(handle)}`);
      }
    }
  }

  /** A whole file, or what a device gives until it ends or `isLast` holds for a part. */
  *readAll(path: Path, isLast?: (part: Uint8Array) => boolean): Task<Uint8Array> {
    if (!('device' in path)) return (yield* this.disks.read(path)).data;
    const channel = yield* this.device(path.device, 'I');
    const parts: Uint8Array[] = [];
    let size = 0;
    for (let part; size <= LARGEST_READ && (part = yield* channel.read()).length > 0; size += part.length) {
      parts.push(part.slice());
      if (isLast?.(part)) break;
    }
    yield* channel.close();
    if (size > LARGEST_READ)
      fail(ErrorCode.OutOfMemory, `${this.rules.formatPath(path)} gave more than a diskette can hold.`);
    return concatBytes(parts);
  }

  *writeAll(path: Path, data: Uint8Array, attributes?: number): Task {
    if (!('device' in path)) return yield* this.disks.write(path, { data, attributes });
    const channel = yield* this.device(path.device, 'O');
    if (data.length > 0) channel.write(data);
    yield* channel.close();
  }

  device(device: string, mode: Mode): Task<Channel> {
    const isInUse = [...this.files.values()].some(({ file: { path } }) => 'device' in path && path.device === device);
    return this.rules.openDevice(device, mode, isInUse);
  }

  private lookUp(number: number): Numbered | undefined {
    return number > this.context.memory.map.files.count ? fail(ErrorCode.BadFileNumber) : this.files.get(number);
  }

  private forget(number: number): void {
    this.files.get(number)?.file.release();
    this.files.delete(number);
  }

  private refusal(open: Numbered, error: unknown): unknown {
    const { handle } = open.file;
    if (!(error instanceof BasicError) || !handle) return error;
    open.wasRefused = true;
    const advice = unsavedAdvice(handle);
    return new BasicError(error.code, error.detail ? `${error.detail} ${advice}` : advice);
  }
}

function unsavedAdvice({ entry }: Handle): string {
  return `${entry.name} is still open and unsaved: CLOSE tries again.`;
}
