import { ErrorCode, fail } from '../../errors.ts';
import type { Mode } from '../../files/channel.ts';
import {
  type Diskette,
  type DiskFile,
  type Drives,
  isProtected,
  withFile,
  withFileRenamed,
  withoutFile,
} from '../../files/diskette.ts';
import { Disks, type Handle, requireOrdinary } from '../../files/disks.ts';
import { isStoredName } from '../../files/names.ts';
import type { DiskPath } from '../../files/path.ts';
import type { Task } from '../../task.ts';
import { formatPath, matches } from './path.ts';

/** A name that is open under one file number or more. It outlasts its file, and finds any that takes the name later. */
export interface OpenName {
  path: DiskPath;
  /** The mode of each number that has it open. */
  readonly modes: Mode[];
  /** As it was last read from the drive. A handle's draft is newer. */
  file?: DiskFile;
  handle?: Handle;
}

/** CP/M does not know which files are open: any can be opened again, read, replaced, renamed or killed. */
export class CpmDisks extends Disks {
  private readonly openNames = new Map<string, OpenName>();
  /** For each file that this machine has made, how many it had made by then. */
  private readonly births = new Map<string, number>();
  private madeCount = 0;

  constructor(
    drives: Drives,
    /** Whether output follows a file that is renamed while open. The original loses it. */
    private readonly followsRenames: () => boolean,
  ) {
    super(drives, formatPath);
  }

  /** New files come last, in the order in which they were opened. */
  override *list(drive: number): Task<DiskFile[]> {
    const birth = ({ name }: DiskFile): number => this.birthOf({ drive, name });
    return (yield* super.list(drive)).sort((a, b) => birth(a) - birth(b));
  }

  /** The first file that matches, with all that has been sent to it. */
  override *read(pattern: DiskPath): Task<DiskFile> {
    const [file = fail(ErrorCode.FileNotFound)] = yield* this.matching(pattern);
    const { handle } = this.openNames.get(formatPath({ ...pattern, name: file.name })) ?? {};
    return { ...file, ...handle?.draft?.contents(new Uint8Array()) };
  }

  override *write(path: DiskPath, file: { data: Uint8Array }): Task {
    requireOrdinary(path.name);
    yield* this.change([path], (diskette) => withFile(diskette, { ...file, name: path.name }));
    this.noteMade(path);
  }

  /** Kills all that match, or none. */
  override *kill(pattern: DiskPath): Task {
    const files = yield* this.matching(pattern);
    if (files.length === 0) fail(ErrorCode.FileNotFound);
    if (files.some(isProtected)) fail(ErrorCode.BadFileMode);
    const paths = files.map(({ name }) => ({ ...pattern, name }));
    yield* this.change(paths, (diskette) => files.reduce((rest, { name }) => withoutFile(rest, name), diskette));
  }

  override *rename(pattern: DiskPath, name: string): Task {
    const [from, to] = [(yield* this.read(pattern)).name, name].map((each) => ({ ...pattern, name: each }));
    requireOrdinary(name);
    if ((yield* this.matching(to)).length > 0) fail(ErrorCode.FileAlreadyExists);
    const open = this.openNames.get(formatPath(from));
    if (open?.handle) yield* this.store(open.handle);
    yield* this.change([from, to], (diskette) => withFileRenamed(diskette, from.name, name));
    this.births.set(formatPath(to), this.birthOf(from));
    if (open && isWritten(open) && this.followsRenames()) yield* this.follow(open, to);
  }

  *matching({ drive, name }: DiskPath): Task<DiskFile[]> {
    return (yield* this.list(drive)).filter((file) => matches(name, file.name));
  }

  *openName(pattern: DiskPath, mode: Mode): Task<OpenName> {
    const [found] = mode === 'O' ? [] : yield* this.matching(pattern);
    if (!found && mode === 'I') fail(ErrorCode.FileNotFound);
    const path = { ...pattern, name: found?.name ?? pattern.name };
    if (!isStoredName(path.name)) fail(ErrorCode.BadFileName);
    const name = this.openNames.get(formatPath(path)) ?? { path, modes: [], file: found };
    if (!found) {
      if (name.handle) this.release(name.handle);
      name.handle = undefined;
      name.handle = yield* this.open(path, mode);
      this.noteMade(path);
    } else if (mode === 'R' && !name.handle && !isProtected(found)) {
      name.handle = yield* this.open(path, mode);
    }
    name.file = name.handle?.entry ?? found;
    name.modes.push(mode);
    this.openNames.set(formatPath(path), name);
    return name;
  }

  closeName(name: OpenName, mode: Mode): void {
    name.modes.splice(name.modes.indexOf(mode), 1);
    if (name.modes.length > 0) return;
    if (name.handle) this.release(name.handle);
    this.openNames.delete(formatPath(name.path));
  }

  /** Once the drive has taken a change to `paths`, those that are open drop their drafts and start from what it holds. */
  private *change(paths: DiskPath[], change: (diskette: Diskette) => Diskette): Task {
    const [{ drive }] = paths;
    const names = paths.flatMap((path) => this.openNames.get(formatPath(path)) ?? []);
    yield* this.update(drive, change, names.find(({ handle }) => handle)?.handle);
    for (const name of names) yield* this.reopen(name);
  }

  /** Unless the new name is itself still open for a file that was killed, which has then found this one. */
  private *follow(name: OpenName, to: DiskPath): Task {
    if (this.openNames.has(formatPath(to))) return;
    this.openNames.delete(formatPath(name.path));
    this.openNames.set(formatPath(to), name);
    name.path = to;
    yield* this.reopen(name);
  }

  private *reopen(name: OpenName): Task {
    if (name.handle) this.release(name.handle);
    name.handle = undefined;
    name.file = (yield* this.list(name.path.drive)).find((file) => file.name === name.path.name);
    if (name.file && isWritten(name)) name.handle = yield* this.open(name.path, 'R');
  }

  private noteMade(path: DiskPath): void {
    this.births.set(formatPath(path), ++this.madeCount);
  }

  private birthOf(path: DiskPath): number {
    return this.births.get(formatPath(path)) ?? 0;
  }
}

function isWritten({ modes }: OpenName): boolean {
  return modes.some((mode) => mode !== 'I');
}
