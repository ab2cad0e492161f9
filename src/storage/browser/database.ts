import { get, type UseStore } from 'idb-keyval';
import type { DiskFile } from '../../engine/files/diskette.ts';
import { isShortName } from '../../engine/files/names.ts';
import { isIntelModel, type MachineModel } from '../../engine/host.ts';
import { Connection } from './connection.ts';
import { StorageFault } from './fault.ts';

/** Written into every record. docs/internals/storage.md describes each one. */
const FORMAT_VERSION = 1;
const CPM_VERSION = 2;

/** What a record holds that may be CP/M's. A program that names no machine is Intel's. */
interface Holdings {
  files?: readonly DiskFile[];
  programs?: readonly { model?: MachineModel }[];
}

/** A record stays at version 1 while it has only Intel's names and programs, so that an earlier release can use it. */
export function versionFor({ files = [], programs = [] }: Holdings): number {
  const isIntels =
    files.every(({ name }) => isShortName(name)) && programs.every(({ model = 'isis' }) => isIntelModel(model));
  return isIntels ? FORMAT_VERSION : CPM_VERSION;
}

export const records: UseStore = new Connection().use;

export function isCurrentFormat(value: unknown): boolean {
  const version = (value as { version?: unknown } | null | undefined)?.version;
  return version === FORMAT_VERSION || version === CPM_VERSION;
}

function checked<T>(value: unknown): T | undefined {
  if (value === undefined || isCurrentFormat(value)) return value as T | undefined;
  throw new StorageFault(
    'unknown format',
    'A newer version of this page stored this, so it is left as it is. Reload to get that version.',
  );
}

export async function readRecord<T>(key: string): Promise<T | undefined> {
  return checked<T>(await get(key, records));
}

export interface Transaction {
  /** One of the records named when the transaction began. */
  get<T>(key: string): T | undefined;
  put(key: string, record: object, version?: number): void;
}

/**
 * Reads `keys` and runs `work` in one transaction, which no other tab can come between. All or nothing. If the browser
 * fails the transaction, `work` is run again.
 */
export function transact<T>(keys: readonly string[], work: (transaction: Transaction) => T): Promise<T> {
  return records('readwrite', (store) => {
    const { transaction } = store;
    const requests = keys.map((key) => store.get(key));
    return new Promise<T>((resolve, reject) => {
      transaction.onabort = () => reject(transaction.error ?? new DOMException('', 'AbortError'));
      requests[requests.length - 1].onsuccess = () => {
        try {
          const result = work({
            get: (key) => checked(requests[keys.indexOf(key)].result),
            put: (key, record, version = FORMAT_VERSION) => void store.put({ version, ...record }, key),
          });
          transaction.oncomplete = () => resolve(result);
        } catch (error) {
          reject(error);
          transaction.abort();
        }
      };
    });
  });
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join('');
}
