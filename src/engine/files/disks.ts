import { ErrorCode, fail } from '../errors.ts';
import { type Awaitable, awaited, type Task } from '../task.ts';
import type { AttributeSwitch } from './attributes.ts';
import type { Mode } from './channel.ts';
import { asDiskError } from './disk-error.ts';
import {
  blocksOf,
  type Diskette,
  type DiskFile,
  DRIVE_COUNT,
  type Drives,
  filesOf,
  findFile,
  freeBlocks,
  isProtected,
  withAttribute,
  withFile,
  withFileRenamed,
  withoutFile,
} from './diskette.ts';
import type { Draft } from './draft.ts';
import { type DiskPath, SYSTEM_FILES } from './path.ts';
import { Space } from './space.ts';

export interface FileKeeper {
  /**
   * Takes a file that an unfinished one is about to replace. Without this, such a file stays on its drive until the new
   * one is closed.
   */
  keepFile?(drive: number, file: DiskFile): Awaitable<void>;
}

/** A disk file that this machine has open. */
export interface Handle {
  readonly drive: number;
  /** What the directory shows until the file is closed. */
  entry: DiskFile;
  /** Set if it is open for writing. */
  readonly draft?: Draft;
  /** For a new file, the directory slot that is kept for it until it is first stored. */
  slot?: number;
  /** For a sequential file, whether the drive still holds the one that it is to replace. */
  hasPredecessor?: boolean;
  /** How many bytes that were not yet in the draft were last stored with it. */
  unsentStored?: number;
}

/**
 * The drives as this machine sees them: what is stored, with its own open files laid over that. Nothing is stored at
 * OPEN, so a running program's file is never seen half written.
 */
export class Disks {
  private readonly handles = new Set<Handle>();
  private readonly space = new Space();

  constructor(
    private readonly drives: Drives,
    private readonly formatPath: (path: DiskPath) => string,
  ) {}

  *list(drive: number): Task<DiskFile[]> {
    return filesOf(yield* this.slots(drive));
  }

  *slots(drive: number): Task<Diskette> {
    return (yield* this.view(drive)).map((file) => file && (this.handleOf({ drive, name: file.name })?.entry ?? file));
  }

  *freeBlocks(drive: number): Task<number> {
    yield* this.view(drive);
    return this.space.mappedFree(drive);
  }

  *read(path: DiskPath): Task<DiskFile> {
    this.requireClosed(path);
    return findFile(yield* this.view(path.drive), path.name) ?? fail(ErrorCode.FileNotFound);
  }

  *write(path: DiskPath, file: { data: Uint8Array; attributes?: number }): Task {
    this.requireClosed(path);
    requireOrdinary(path.name);
    yield* this.update(path.drive, (diskette) => withFile(diskette, { ...file, name: path.name }));
    this.space.writeMap();
  }

  *open(path: DiskPath, mode: Mode): Task<Handle> {
    const handle = mode === 'I' ? { drive: path.drive, entry: yield* this.read(path) } : yield* this.draft(path, mode);
    this.handles.add(handle);
    return handle;
  }

  /** Stores a draft as it stands, if there is anything new in it. */
  *store(handle: Handle, unsent: Uint8Array = new Uint8Array()): Task {
    const { drive, entry, draft, unsentStored = 0 } = handle;
    if (!draft || (!draft.isChanged && unsent.length === unsentStored)) return;
    const contents = draft.contents(unsent);
    const replace = (diskette: Diskette): Diskette => {
      // A file that this machine protected after opening it is still written.
      const slot = isProtected(entry) ? diskette.findIndex((file) => file?.name === entry.name) : -1;
      if (slot < 0) return withFile(diskette, { ...contents, name: entry.name });
      const file = { ...contents, name: entry.name, attributes: entry.attributes };
      return withFile(diskette.with(slot, { ...entry, attributes: 0 }), file);
    };
    yield* this.update(drive, replace, handle);
    handle.slot = undefined;
    handle.hasPredecessor = false;
    handle.unsentStored = unsent.length;
    draft.isChanged = false;
  }

  /** Stores a sequential file that is still open. Half a file replaces a whole one only if the host keeps that. */
  *storeUnfinished(handle: Handle, unsent: Uint8Array, host: FileKeeper): Task {
    const { drive, entry } = handle;
    if (handle.hasPredecessor) {
      if (!host.keepFile) return;
      const old = findFile(yield* this.ask(drive, () => this.drives.read(drive)), entry.name);
      if (old) yield* this.ask(drive, () => host.keepFile?.(drive, old));
    }
    yield* this.store(handle, unsent);
  }

  /** Forgets an open file, stored or not. */
  release(handle: Handle): void {
    this.handles.delete(handle);
    if (handle.draft) this.space.endDraft(handle.draft);
  }

  *kill(path: DiskPath): Task {
    requireOrdinary(path.name);
    const handle = this.handleOf(path);
    if (handle) fail(isProtected(handle.entry) ? ErrorCode.BadFileMode : ErrorCode.FileAlreadyOpen);
    yield* this.update(path.drive, (diskette) => withoutFile(diskette, path.name));
    this.space.writeMap();
  }

  *rename(path: DiskPath, name: string, { replaces = false } = {}): Task {
    requireOrdinary(path.name);
    requireOrdinary(name);
    yield* this.update(path.drive, (diskette) =>
      withFileRenamed(replaces ? withoutFile(diskette, name) : diskette, path.name, name),
    );
    const handle = this.handleOf(path);
    if (handle) handle.entry = { ...handle.entry, name };
  }

  *setAttributes(path: DiskPath, switches: readonly AttributeSwitch[]): Task {
    const change = (diskette: Diskette): Diskette =>
      switches.reduce((changed, [attribute, isOn]) => withAttribute(changed, path.name, attribute, isOn), diskette);
    yield* this.update(path.drive, change);
    const handle = this.handleOf(path);
    if (handle) [handle.entry] = filesOf(change([handle.entry]));
  }

  private *draft(path: DiskPath, mode: Mode): Task<Handle> {
    const { drive, name } = path;
    this.requireClosed(path);
    requireOrdinary(name);
    const diskette = yield* this.view(drive);
    const old = findFile(diskette, name);
    const emptied = withFile(diskette, { name, data: new Uint8Array() });
    const slot = emptied.findIndex((file) => file?.name === name);
    const entry = (mode === 'R' && old) || (emptied[slot] as DiskFile);
    const draft = this.space.startDraft(drive, entry, old ? blocksOf(old) : 0);
    draft.isChanged = entry !== old;
    if (draft.isChanged) this.space.writeMap();
    const hasPredecessor = mode === 'O' && !!old?.data.length;
    return { drive, entry, draft, slot: old ? undefined : slot, hasPredecessor };
  }

  private *view(drive: number): Task<Diskette> {
    if (drive >= DRIVE_COUNT) fail(ErrorCode.BadFileName);
    const stored = yield* this.ask(drive, () => this.drives.read(drive));
    this.noteSpare(drive, stored);
    return this.withNewFiles(drive, stored);
  }

  /** New files take part in the change, but of them only `storing` is stored. */
  protected *update(drive: number, change: (diskette: Diskette) => Diskette, storing?: Handle): Task {
    let result: Diskette = [];
    const changeStored = (stored: Diskette): Diskette => {
      const before = this.withNewFiles(drive, stored);
      const staysUnstored = (slot: number): boolean =>
        !stored[slot] && !!before[slot] && before[slot] !== storing?.entry;
      return (result = change(before).map((file, slot) => (staysUnstored(slot) ? null : file)));
    };
    yield* this.ask(drive, () => this.drives.update(drive, changeStored));
    this.noteSpare(drive, result);
  }

  private withNewFiles(drive: number, stored: Diskette): Diskette {
    const slots = [...stored];
    for (const { drive: home, entry, slot } of this.handles) {
      if (home !== drive || slot === undefined || findFile(stored, entry.name)) continue;
      let free = slot;
      while (slots[free]) free++;
      slots[free] = entry;
    }
    return Array.from(slots, (file) => file ?? null);
  }

  private noteSpare(drive: number, stored: Diskette): void {
    const closed = filesOf(stored).filter(({ name }) => !this.handleOf({ drive, name })?.draft);
    this.space.setSpare(drive, freeBlocks(closed));
  }

  private handleOf({ drive, name }: DiskPath): Handle | undefined {
    return [...this.handles].find((handle) => handle.drive === drive && handle.entry.name === name);
  }

  private requireClosed(path: DiskPath): void {
    if (this.handleOf(path)) fail(ErrorCode.FileAlreadyOpen);
  }

  private *ask<T>(drive: number, request: () => Awaitable<T>): Task<T> {
    try {
      return yield* awaited(request());
    } catch (error) {
      throw asDiskError(error, `Drive ${this.formatPath({ drive, name: '' })}`);
    }
  }
}

export function requireOrdinary(name: string): void {
  if (Object.hasOwn(SYSTEM_FILES, name)) fail(ErrorCode.BadFileMode);
}
