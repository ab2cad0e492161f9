/** Work that something replaced or deleted, kept so that it can be brought back. */
import { sameBytes } from '../../engine/bytes.ts';
import type { DiskFile } from '../../engine/files/diskette.ts';
import { isIntelModel, type MachineModel } from '../../engine/host.ts';
import { newId, readRecord, transact, type Transaction, versionFor } from './database.ts';
import { isEmptyProgram } from './empty-program.ts';
import { isRefusal } from './fault.ts';

export interface KeptProgram {
  kind: 'program';
  cause: 'NEW' | 'LOAD' | 'EXIT' | 'host' | 'draft' | 'closed' | 'machine';
  /** The internal format, or the editor's text. */
  program: Uint8Array | string;
  /** The machine that it was on. If none is named, it is Intel's. */
  model?: MachineModel;
}

export interface KeptFile {
  kind: 'file';
  cause: 'deleted' | 'replaced' | 'conflict';
  drive: number;
  file: DiskFile;
}

export type Kept = (KeptProgram | KeptFile) & { id: string; at: number };

interface KeptRecord {
  /** Newest first. */
  entries: Kept[];
}

/** Programs and files are listed apart, so that many of one cannot push out the other. */
export const KEPT_KEYS = { program: 'kept:programs', file: 'kept:files' } as const;
export const MOST_KEPT = 100;
export const MOST_KEPT_BYTES = 4_000_000;

export function stamped(work: KeptProgram | KeptFile): Kept {
  return { ...work, id: newId(), at: Date.now() };
}

/** Keeps work as part of a transaction that has read its key. */
export function keepWithin(transaction: Transaction, kept: Kept): void {
  changeEntries(transaction, KEPT_KEYS[kept.kind], (entries) => withEntry(entries, kept));
}

function changeEntries(transaction: Transaction, key: string, change: (entries: Kept[]) => Kept[]): void {
  const entries = change(transaction.get<KeptRecord>(key)?.entries ?? []);
  const files = entries.flatMap((kept) => (kept.kind === 'file' ? [kept.file] : []));
  const programs = entries.filter((kept) => kept.kind === 'program');
  transaction.put(key, { entries }, versionFor({ files, programs }));
}

/** The kept work of one page. What cannot be stored, or must not be, lasts as long as the page. */
export class Shelf {
  private unstored: Kept[] = [];

  constructor(
    private readonly persistent: boolean,
    private readonly onFault?: (fault: unknown) => void,
  ) {}

  async keep(work: KeptProgram | KeptFile): Promise<void> {
    if (work.kind === 'program' && isEmptyProgram(work.program)) return;
    const kept = stamped(work);
    this.unstored = withEntry(this.unstored, kept);
    if (!this.persistent) return;
    try {
      await transact([KEPT_KEYS[kept.kind]], (transaction) => keepWithin(transaction, kept));
      this.unstored = without(this.unstored, kept);
    } catch (fault) {
      this.onFault?.(fault);
    }
  }

  /** Newest first. If some cannot be read, `onUnreadable` hears why and the rest is given. */
  async list(onUnreadable?: (fault: unknown) => void): Promise<Kept[]> {
    const unstored = this.unstored;
    const keys = this.persistent ? Object.values(KEPT_KEYS) : [];
    const passOver = (fault: unknown): undefined => void (isRefusal(fault) || onUnreadable?.(fault));
    const found = await Promise.all(keys.map((key) => readRecord<KeptRecord>(key).catch(passOver)));
    const stored = found.flatMap((record) => record?.entries ?? []);
    return [...unstored.filter(({ id }) => !stored.some((kept) => kept.id === id)), ...stored].sort(
      (a, b) => b.at - a.at,
    );
  }

  async discard(kept: Kept): Promise<void> {
    if (this.unstored.some(({ id }) => id === kept.id)) {
      this.unstored = without(this.unstored, kept);
      return;
    }
    const key = KEPT_KEYS[kept.kind];
    await transact([key], (transaction) => changeEntries(transaction, key, (entries) => without(entries, kept)));
  }
}

function without(entries: readonly Kept[], unwanted: Kept): Kept[] {
  return entries.filter(({ id }) => id !== unwanted.id);
}

/** A repeat moves to the front, so that programs that chain to each other do not flood the list. */
function withEntry(entries: readonly Kept[], kept: Kept): Kept[] {
  let bytes = 0;
  return [kept, ...entries.filter((other) => !isRepeat(kept, other))]
    .slice(0, MOST_KEPT)
    .filter((entry, index) => (bytes += contentOf(entry).length) <= MOST_KEPT_BYTES || index === 0);
}

function isRepeat(a: Kept, b: Kept): boolean {
  const [first, second] = [contentOf(a), contentOf(b)];
  if (placeOf(a) !== placeOf(b)) return false;
  return typeof first === 'string' || typeof second === 'string' ? first === second : sameBytes(first, second);
}

export function contentOf(kept: Kept): Uint8Array | string {
  return kept.kind === 'file' ? kept.file.data : kept.program;
}

function placeOf(kept: Kept): string {
  if (kept.kind === 'file') return `${kept.drive} ${kept.file.name}`;
  return kept.model && !isIntelModel(kept.model) ? kept.model : '';
}
