import { get, promisifyRequest, type UseStore } from 'idb-keyval';
import { BasicError, ErrorCode } from '../../engine/errors.ts';

const DATABASE = 'basic80';
const STORE = 'records';
/** Some browsers never answer a request to open, and the page must not wait for ever. */
const OPEN_PATIENCE_MS = 10_000;

/** Written into every record. docs/internals/storage.md describes each one. */
export const FORMAT_VERSION = 1;

/** The browser's storage failed, as opposed to a diskette's own rules. BASIC sees a disk error. */
export class StorageFault extends BasicError {
  constructor(
    readonly kind: 'full' | 'refused' | 'failed' | 'unknown format',
    override readonly detail: string,
  ) {
    super(kind === 'full' ? ErrorCode.DiskFull : ErrorCode.DiskIo, detail);
  }
}

let connection: Promise<IDBDatabase> | undefined;

async function connect(): Promise<IDBDatabase> {
  const request = indexedDB.open(DATABASE);
  request.onupgradeneeded = () => request.result.createObjectStore(STORE);
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const timer = setTimeout(reject, OPEN_PATIENCE_MS);
    promisifyRequest(request)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
  database.onclose = database.onversionchange = () => {
    database.close();
    connection = undefined;
  };
  return database;
}

/** idb-keyval's own store cannot ask for strict durability, which has a commit on the disk before BASIC says `Ok`. */
export const records: UseStore = async (mode, work) => {
  connection ??= connect().catch(() => {
    connection = undefined;
    throw new StorageFault('refused', 'This browser does not let the page store anything.');
  });
  const database = await connection;
  try {
    return await work(database.transaction(STORE, mode, { durability: 'strict' }).objectStore(STORE));
  } catch (error) {
    throw error instanceof BasicError || !(error instanceof DOMException) ? error : faultOf(error);
  }
};

function faultOf(error: DOMException): StorageFault {
  return error.name === 'QuotaExceededError'
    ? new StorageFault('full', "The browser's storage is full.")
    : new StorageFault('failed', `The browser's storage failed (${error.name}).`);
}

export function isCurrentFormat(value: unknown): boolean {
  return (value as { version?: unknown } | null | undefined)?.version === FORMAT_VERSION;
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
  put(key: string, record: object): void;
}

/** Reads `keys` and runs `work` in one transaction, which no other tab can come between. All or nothing. */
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
            put: (key, record) => void store.put({ version: FORMAT_VERSION, ...record }, key),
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
