import { concatBytes } from '../bytes.ts';
import { BasicError, ErrorCode, fail } from '../errors.ts';
import type { Memory } from '../memory/memory.ts';
import type { Task } from '../task.ts';
import type { Channel, Mode } from './channel.ts';
import { DiskChannel } from './disk-channel.ts';
import { BLOCK_SIZE, CAPACITY_BLOCKS, type Drives } from './diskette.ts';
import { Disks, type FileKeeper, type Handle } from './disks.ts';
import { InputFile } from './input-file.ts';
import { OutputFile } from './output-file.ts';
import type { Path } from './path.ts';
import { PlainText } from './plain-text.ts';
import { RandomFile } from './random-file.ts';

const LARGEST_READ = CAPACITY_BLOCKS * BLOCK_SIZE;

interface OpenFile {
  file: InputFile | OutputFile | RandomFile;
  path: Path;
  /** Set for a disk file. */
  handle?: Handle;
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
  viewOf(drives: Drives): Drives;
  parsePath(text: string): Path;
  formatPath(path: Path): string;
  openDevice(name: string, mode: Mode, isInUse: boolean): Task<Channel>;
  /** Whether a PRINT# may have to wait for a device. */
  hasSlowDevices: boolean;
}

export interface FileContext extends FileKeeper {
  memory: Memory;
  drives: Drives;
  exactText?: boolean;
  onNotice(text: string): void;
}

/** A machine's file numbers, and its way to the drives and devices. */
export class FileSystem {
  readonly disks: Disks;
  /** Left out when files are read byte for byte. */
  readonly plainText?: PlainText;
  private readonly files = new Map<number, OpenFile>();

  constructor(
    readonly rules: FileRules,
    private readonly context: FileContext,
  ) {
    this.disks = new Disks(rules.viewOf(context.drives), (drive) => rules.formatPath({ drive, name: '' }));
    if (!context.exactText) this.plainText = new PlainText(context.onNotice);
  }

  get anyOpen(): boolean {
    return this.files.size > 0;
  }

  /** Where a file's buffer lies in memory. Number 0, which no program can open, is LOAD's and SAVE's. */
  bufferAddress(number: number): number {
    const { count, first, spacing, header } = this.context.memory.map.files;
    if (number > count) fail(ErrorCode.BadFileNumber);
    return number === 0 ? first - header - BLOCK_SIZE : first + spacing * (number - 1);
  }

  buffer(number: number): Uint8Array {
    return this.context.memory.bytes.subarray(this.bufferAddress(number)).subarray(0, BLOCK_SIZE);
  }

  views(): OpenFileView[] {
    return [...this.files]
      .map(([number, { file, path, handle }]) => {
        const name = this.rules.formatPath(handle ? { drive: handle.drive, name: handle.entry.name } : path);
        return { number, name, mode: file.mode, location: file.location };
      })
      .sort((a, b) => a.number - b.number);
  }

  /** The file that has a number, if it is open. */
  find(number: number): OpenFile['file'] | undefined {
    return this.lookUp(number)?.file;
  }

  input(number: number): InputFile {
    const file = this.find(number);
    return file?.mode === 'I' ? file : fail(ErrorCode.BadFileMode);
  }

  output(number: number): OutputFile {
    const file = this.find(number);
    return file?.mode === 'O' ? file : fail(ErrorCode.BadFileMode);
  }

  random(number: number): RandomFile {
    const file = this.find(number);
    return file?.mode === 'R' ? file : fail(ErrorCode.BadFileMode);
  }

  /** LOF: how many whole records a file holds. */
  recordCount(number: number): number {
    const { file, path, handle } = this.lookUp(number) ?? fail(ErrorCode.BadFileNumber);
    if (file.mode === 'O') fail(ErrorCode.BadFileMode);
    if (handle) return Math.floor((handle.draft?.measure() ?? handle.entry.data.length) / BLOCK_SIZE);
    return 'device' in path && path.device === 'BB' ? 0 : fail(ErrorCode.FileNotFound);
  }

  *open(number: number, mode: Mode, name: string): Task {
    const path = this.rules.parsePath(name);
    const channel = yield* 'device' in path
      ? this.device(path.device, mode)
      : DiskChannel.open(this.disks, path, mode, this.plainText);
    const handle = channel instanceof DiskChannel ? channel.handle : undefined;
    const Kind = { I: InputFile, O: OutputFile, R: RandomFile }[mode];
    const file = new Kind(this.buffer(number), channel, handle?.draft);
    // Waiting here for a driver's first bytes would keep a program from prompting for them.
    if (file.mode === 'I' && !channel.deliver) yield* file.isAtEnd();
    this.files.set(number, { file, path, handle });
  }

  /** A disk file that its drive refuses stays open, so that CLOSE can be tried again. */
  *close(number: number): Task {
    const open = this.lookUp(number);
    if (!open) return;
    if (!open.handle) this.forget(number);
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
    for (const { file } of this.files.values()) if (file.mode === 'O') yield* file.flush();
  }

  /** Stores the random files at INPUT and `Ok`, where a refusal can be an error. */
  *checkpoint(): Task {
    yield* this.flush();
    for (const open of this.files.values()) {
      if (open.file.mode !== 'R' || !open.handle || open.wasRefused) continue;
      try {
        yield* this.disks.store(open.handle);
      } catch (error) {
        throw this.refusal(open, error);
      }
    }
  }

  /** Stores every open file as it stands, before BASIC waits for a person. The console never shows that it did. */
  *storeAtRest(): Task {
    const { context } = this;
    for (const open of this.files.values()) {
      const { file, handle } = open;
      if (!handle || open.wasRefused || open.wasRefusedAtRest) continue;
      try {
        yield* file.mode === 'O' ? this.disks.storeUnfinished(handle, file.unsent, context) : this.disks.store(handle);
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

  private device(device: string, mode: Mode): Task<Channel> {
    const isInUse = [...this.files.values()].some((open) => 'device' in open.path && open.path.device === device);
    return this.rules.openDevice(device, mode, isInUse);
  }

  private lookUp(number: number): OpenFile | undefined {
    return number > this.context.memory.map.files.count ? fail(ErrorCode.BadFileNumber) : this.files.get(number);
  }

  private forget(number: number): void {
    const handle = this.files.get(number)?.handle;
    if (handle) this.disks.release(handle);
    this.files.delete(number);
  }

  private refusal(open: OpenFile, error: unknown): unknown {
    if (!(error instanceof BasicError) || !open.handle) return error;
    open.wasRefused = true;
    const advice = unsavedAdvice(open.handle);
    return new BasicError(error.code, error.detail ? `${error.detail} ${advice}` : advice);
  }
}

function unsavedAdvice({ entry }: Handle): string {
  return `${entry.name} is still open and unsaved: CLOSE tries again.`;
}
