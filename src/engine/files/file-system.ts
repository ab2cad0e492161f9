import { concatBytes } from '../bytes.ts';
import type { OpenFileView } from '../debug/views.ts';
import { BasicError, ErrorCode, fail } from '../errors.ts';
import { FILE_BUFFERS } from '../memory/layout.ts';
import type { Task } from '../task.ts';
import type { Channel, Mode } from './channel.ts';
import { type DeviceContext, type DeviceName, openDevice } from './devices.ts';
import { DiskChannel } from './disk-channel.ts';
import { BLOCK_SIZE, CAPACITY_BLOCKS, type Drives } from './diskette.ts';
import { Disks, type Handle } from './disks.ts';
import { InputFile } from './input-file.ts';
import { OutputFile } from './output-file.ts';
import { formatPath, parsePath, type Path } from './path.ts';
import { PlainText } from './plain-text.ts';
import { RandomFile } from './random-file.ts';
import { shortView } from './short-view.ts';

export const FILE_COUNT = 6;
const BUFFER_SPACING = 135;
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

/** Where a file's buffer lies in memory. Number 0, which no program can open, is LOAD's and SAVE's. */
export function bufferAddress(number: number): number {
  return number > FILE_COUNT ? fail(ErrorCode.BadFileNumber) : FILE_BUFFERS + BUFFER_SPACING * (number - 1);
}

/** A machine's six file numbers, and its way to the drives and devices. */
export class FileSystem {
  readonly disks: Disks;
  /** Left out when files are read byte for byte. */
  readonly plainText?: PlainText;
  private readonly files = new Map<number, OpenFile>();

  constructor(private readonly context: DeviceContext & { memory: Uint8Array; drives: Drives; exactText?: boolean }) {
    this.disks = new Disks(shortView(context.drives));
    if (!context.exactText) this.plainText = new PlainText((text) => context.host.onEvent?.({ type: 'notice', text }));
  }

  get anyOpen(): boolean {
    return this.files.size > 0;
  }

  views(): OpenFileView[] {
    return [...this.files]
      .map(([number, { file, path, handle }]) => {
        const name = formatPath(handle ? { drive: handle.drive, name: handle.entry.name } : path);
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
    const path = parsePath(name);
    const channel = yield* 'device' in path
      ? this.device(path.device, mode)
      : DiskChannel.open(this.disks, path, mode, this.plainText);
    const handle = channel instanceof DiskChannel ? channel.handle : undefined;
    const buffer = this.context.memory.subarray(bufferAddress(number), bufferAddress(number) + BLOCK_SIZE);
    const Kind = { I: InputFile, O: OutputFile, R: RandomFile }[mode];
    const file = new Kind(buffer, channel, handle?.draft);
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
        this.context.host.onEvent?.({ type: 'notice', text: `${name} was refused again, and has not been saved.` });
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
    const { host } = this.context;
    for (const open of this.files.values()) {
      const { file, handle } = open;
      if (!handle || open.wasRefused || open.wasRefusedAtRest) continue;
      try {
        yield* file.mode === 'O' ? this.disks.storeUnfinished(handle, file.unsent, host) : this.disks.store(handle);
      } catch (error) {
        if (!(error instanceof BasicError)) throw error;
        open.wasRefusedAtRest = true;
        host.onEvent?.({ type: 'notice', text: `${error.detail ?? `${error.message}.`} ${unsavedAdvice(handle)}` });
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
    if (size > LARGEST_READ) fail(ErrorCode.OutOfMemory, `${formatPath(path)} gave more than a diskette can hold.`);
    return concatBytes(parts);
  }

  *writeAll(path: Path, data: Uint8Array, attributes?: number): Task {
    if (!('device' in path)) return yield* this.disks.write(path, { data, attributes });
    const channel = yield* this.device(path.device, 'O');
    if (data.length > 0) channel.write(data);
    yield* channel.close();
  }

  private device(device: DeviceName, mode: Mode): Task<Channel> {
    const isInUse = [...this.files.values()].some((open) => 'device' in open.path && open.path.device === device);
    return openDevice(this.context, device, mode, isInUse);
  }

  private lookUp(number: number): OpenFile | undefined {
    return number > FILE_COUNT ? fail(ErrorCode.BadFileNumber) : this.files.get(number);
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
