import { toText } from '../../../bytes.ts';
import type { Handle } from '../../../files/disks.ts';
import type { DiskPath, Path } from '../../../files/path.ts';
import type { Runtime } from '../../../runtime/runtime.ts';
import type { Task } from '../../../task.ts';
import { formatPath } from '../path.ts';
import { deviceStream } from './device-streams.ts';
import { DraftStream, StoredStream } from './disk-stream.ts';
import type { EditedLines } from './edited-lines.ts';
import { asFault, refuse, Status } from './faults.ts';
import { DeviceKind, kindOf } from './names.ts';
import { ownFile, OwnFileStream } from './own-files.ts';
import { Access, type Stream } from './stream.ts';

export interface OpenFile {
  readonly path: Path;
  readonly access: number;
  readonly stream: Stream;
  /** Set for a file on a drive. */
  readonly handle?: Handle;
  /** Set if it is line-edited. */
  lines?: EditedLines;
  /** Whether its drive has refused it at a wait, and the person has been told. */
  wasRefused?: boolean;
}

const NOTHING = new Uint8Array();
const SNIFFED = 256;

/** Every file that ISIS-II has open, the console's included. */
export class OpenFiles {
  private readonly files = new Set<OpenFile>();

  constructor(private readonly rt: Runtime) {}

  isOpen(path: Path): boolean {
    const name = formatPath(path);
    return [...this.files].some((file) => nameOf(file) === name);
  }

  *open(path: Path, access: number): Task<OpenFile> {
    if ('device' in path) requireAccess(path.device, access);
    if (this.isOpen(path) && formatPath(path) !== ':BB:') refuse(Status.alreadyOpen);
    if ('device' in path) return this.openDevice(path.device, access);
    const own = ownFile(path);
    if (!own) return yield* this.openOnDisk(path, access);
    if (access !== Access.read) refuse(Status.writeProtected);
    return this.add({ path, access, stream: new OwnFileStream(this.rt.files.disks, path.drive, own) });
  }

  openDevice(device: string, access: number): OpenFile {
    return this.add({ path: { device }, access, stream: deviceStream(this.rt, device, access) });
  }

  /** The file is closed even if its drive refuses it. */
  *close(file: OpenFile): Task {
    try {
      yield* file.stream.close();
    } finally {
      this.release(file);
    }
  }

  /** Closes a file whose program was cut short. Half a file never takes the place of a whole one. */
  *abandon(file: OpenFile): Task {
    if (!file.handle?.hasPredecessor) return yield* this.close(file);
    this.release(file);
    this.rt.notify(`The program had not finished ${nameOf(file)}, so the earlier file of that name stays.`);
  }

  /** Forgets a file, stored or not. */
  release(file: OpenFile): void {
    if (this.files.delete(file) && file.handle) this.rt.files.disks.release(file.handle);
    this.noteChange();
  }

  releaseAll(): void {
    for (const file of this.files) this.release(file);
  }

  /** Call when a directory may have changed. */
  noteChange(): void {
    for (const { stream } of this.files) if (stream instanceof OwnFileStream) stream.isStale = true;
  }

  *storeAtRest(): Task {
    const { rt } = this;
    for (const file of this.files) {
      if (!file.handle || file.wasRefused) continue;
      try {
        yield* rt.files.disks.storeUnfinished(file.handle, NOTHING, rt.host);
      } catch (error) {
        file.wasRefused = true;
        rt.notify(`${nameOf(file)} is open and unsaved. ${asFault(error).detail ?? ''}`);
      }
    }
  }

  private *openOnDisk(path: DiskPath, access: number): Task<OpenFile> {
    const { disks, plainText } = this.rt.files;
    const handle = yield* disks.open(path, access === Access.read ? 'I' : access === Access.write ? 'O' : 'R');
    const { draft, entry } = handle;
    const stream = draft ? new DraftStream(draft, () => disks.store(handle)) : new StoredStream(entry);
    const file = this.add({ path, access, stream, handle });
    if (!draft && plainText && /^[\t -~]*\n[\t\n -~]*$/.test(toText(entry.data.subarray(0, SNIFFED))))
      this.rt.notify(
        `${nameOf(file)} has lines that end in LF alone, and ASM80 needs CR LF. COPY it with the switch T.`,
      );
    try {
      // Changing nothing shows whether the drive can be written, so that the program hears of it now and not at CLOSE.
      if (draft?.isChanged) yield* disks.setAttributes(path, []);
    } catch (error) {
      this.release(file);
      throw error;
    }
    return file;
  }

  private add(file: OpenFile): OpenFile {
    this.files.add(file);
    this.noteChange();
    return file;
  }
}

/** An open file can be renamed. */
export function nameOf({ path, handle }: OpenFile): string {
  return formatPath(handle ? { drive: handle.drive, name: handle.entry.name } : path);
}

export function requireAccess(device: string, access: number): void {
  const kind = kindOf(device);
  const allowed = kind === DeviceKind.input ? Access.read : Access.write;
  if (kind !== DeviceKind.both && access !== allowed) refuse(Status.badAccess);
}
