/** The program in each tab's memory, saved as it changes. Every tab has its own record, which no other writes. */
import { del, promisifyRequest } from 'idb-keyval';
import { sameBytes } from '../../engine/bytes.ts';
import { haveSameBasic, type MachineModel } from '../../engine/host.ts';
import { isCurrentFormat, newId, records, versionFor } from './database.ts';
import { isEmptyProgram, NO_PROGRAM } from './empty-program.ts';
import { isRefusal } from './fault.ts';
import { type Kept, MOST_KEPT, type Shelf } from './kept.ts';
import { readSessionCopy, writeSessionCopy } from './session-copy.ts';
import { claim, newTab, openTabIds, type Tab } from './tab.ts';

interface Saved extends Tab {
  savedAt: number;
  /** In the internal format. */
  program: Uint8Array;
  /** A record that names no machine is from before there were others than Intel's. */
  model?: MachineModel;
}

type Program = Pick<Saved, 'program' | 'model'>;

export function isSameProgram(a: Program, b: Program): boolean {
  return sameBytes(a.program, b.program) && haveSameBasic(a.model ?? 'isis', b.model ?? 'isis');
}

const KEY_PREFIX = 'tab:';
const SESSION_COPY = 'tab';

export class WorkingProgram {
  /** Called when IndexedDB refuses the program. */
  onFault?: (fault: unknown) => void;
  private writesUnderWay = 0;
  private written: Saved | undefined;

  private constructor(
    private saved: Saved,
    /** Where the program came from. It is `unreadable` if there may be one in a storage that has failed. */
    readonly origin: 'new' | 'reload' | 'closed tab' | 'unreadable',
    stored?: Saved,
    /** Set while the tab's record is unread. If it proves to be later than this, it is set aside for Recover. */
    private unreadAfter?: number,
  ) {
    writeSessionCopy(SESSION_COPY, saved);
    this.written = isEmptyProgram(saved.program) && !stored ? saved : stored;
    this.write();
  }

  /** This tab's own program after a reload, or else that of the tab last closed. */
  static async open(shelf: Shelf): Promise<WorkingProgram> {
    const copy = readSessionCopy<Saved>(SESSION_COPY);
    const isOurs = copy !== undefined && (await claim(copy, 'after a reload'));
    const everything = await storedTabs().catch(() => undefined);
    if (!everything) {
      if (isOurs) return new WorkingProgram(copy, 'reload', undefined, copy.savedAt);
      const saved = { savedAt: 0, program: NO_PROGRAM, ...copy, ...(await newTab()).tab };
      return new WorkingProgram(saved, copy ? 'reload' : 'unreadable');
    }
    const tabs = everything.filter(isCurrentFormat);
    if (!copy) return WorkingProgram.takeOver(tabs);

    const stored = everything.find(({ id }) => id === copy.id);
    // A duplicated tab starts with a copy of its original's sessionStorage, and must go its own way.
    if (!isOurs || (stored && !isCurrentFormat(stored))) {
      return new WorkingProgram({ ...copy, ...(await newTab()).tab }, 'reload');
    }
    if (!stored) return new WorkingProgram(copy, 'reload');
    if (stored.savedAt === copy.savedAt && sameBytes(stored.program, copy.program))
      return new WorkingProgram(copy, 'reload', copy);
    const [older, newer] = stored.savedAt > copy.savedAt ? [copy, stored] : [stored, copy];
    const { program, model } = older;
    if (!isSameProgram(older, newer)) await shelf.keep({ kind: 'program', cause: 'host', program, model });
    return new WorkingProgram(newer, 'reload', stored);
  }

  private static async takeOver(tabs: Saved[]): Promise<WorkingProgram> {
    for (const stored of tabs) {
      if (await claim(stored, 'if free')) return new WorkingProgram(stored, 'closed tab', stored);
    }
    // Without locks the newest tab may still be open, so this one starts from a copy.
    const { tab, locked } = await newTab();
    const newest = locked ? undefined : tabs.at(0);
    return new WorkingProgram({ program: NO_PROGRAM, ...newest, ...tab, savedAt: 0 }, newest ? 'closed tab' : 'new');
  }

  get tab(): Tab {
    return { id: this.saved.id, since: this.saved.since };
  }

  get program(): Uint8Array {
    return this.saved.program;
  }

  get model(): MachineModel | undefined {
    return this.saved.model;
  }

  save(program: Uint8Array, model: MachineModel = 'isis'): void {
    // Naming the machine that it started on is no change of the person's, and must not make this the newest tab.
    if (sameBytes(program, this.saved.program) && model === (this.saved.model ?? model)) {
      this.saved.model = model;
      return writeSessionCopy(SESSION_COPY, this.saved);
    }
    this.saved = { ...this.saved, program, model, savedAt: Math.max(Date.now(), this.saved.savedAt + 1) };
    writeSessionCopy(SESSION_COPY, this.saved);
    // Changes that come during a write share the next one, so that a self-modifying program cannot build a queue.
    if (this.writesUnderWay === 0) this.write();
  }

  /** Starts to store the newest change now, even if an earlier write is under way or this one has failed before. */
  write(): void {
    const { saved } = this;
    if (this.written === saved) return;
    this.written = saved;
    this.writesUnderWay++;
    this.store()
      .catch((fault: unknown) => {
        if (this.written === saved) this.written = undefined;
        this.onFault?.(fault);
      })
      .finally(() => {
        if (--this.writesUnderWay === 0 && this.saved !== saved) this.write();
      });
  }

  private async store(): Promise<void> {
    const key = KEY_PREFIX + this.saved.id;
    const { unreadAfter } = this;
    await records('readwrite', (store) => {
      if (unreadAfter !== undefined) setAsideIfLater(store, key, unreadAfter);
      // A second try can come after a later write, and must not undo it.
      store.put({ ...this.saved, version: versionFor({ programs: [this.saved] }) }, key);
      return promisifyRequest(store.transaction);
    });
    this.unreadAfter = undefined;
  }

  /** The programs of other tabs that have closed, newest first. */
  async leftBehind(): Promise<Kept[]> {
    const [tabs, open] = await Promise.all([storedTabs(), openTabIds()]);
    const closed = tabs.filter((tab) => isCurrentFormat(tab) && !open.has(tab.id) && tab.id !== this.saved.id);
    await Promise.all(closed.slice(MOST_KEPT).map(({ id }) => discardClosedTab(id)));
    const seen = [this.saved];
    return closed
      .slice(0, MOST_KEPT)
      .filter(
        (tab) => !isEmptyProgram(tab.program) && !seen.some((other) => isSameProgram(other, tab)) && seen.push(tab),
      )
      .map(({ id, savedAt, program, model }) => ({
        kind: 'program',
        cause: 'closed',
        id,
        at: savedAt,
        program,
        model,
      }));
  }
}

/** Copies a tab's record, as it is before any later request, to that of a closed tab. */
function setAsideIfLater(store: IDBObjectStore, key: string, time: number): void {
  const request: IDBRequest<Saved | undefined> = store.get(key);
  request.onsuccess = () => {
    const id = newId();
    if (request.result && request.result.savedAt > time) store.put({ ...request.result, id }, KEY_PREFIX + id);
  };
}

export function discardClosedTab(id: string): Promise<void> {
  return del(KEY_PREFIX + id, records);
}

/** Newest first, and none if the storage is refused. */
async function storedTabs(): Promise<Saved[]> {
  const tabs = await records('readonly', (store) =>
    promisifyRequest<Saved[]>(store.getAll(IDBKeyRange.bound(KEY_PREFIX, `${KEY_PREFIX}\uffff`))),
  ).catch((fault: unknown) => {
    if (isRefusal(fault)) return [];
    throw fault;
  });
  return tabs.sort((a, b) => b.savedAt - a.savedAt);
}
