/** The way to IndexedDB, whose connections can fail to open, and can die without a word. */
import { promisifyRequest, type UseStore } from 'idb-keyval';
import { faultOf, StorageFault } from './fault.ts';

const DATABASE = 'basic80';
const STORE = 'records';
const MOST_TRIES = 3;
const RETRY_PAUSE_MS = 50;
/** Some browsers never answer, and the page must not wait for ever. */
export const PATIENCE_MS = 10_000;

export class Connection {
  private database: Promise<IDBDatabase> | undefined;
  private hasOpened = false;
  /** A refusal holds until the next visit. Else a drive that was read as empty could be written back so. */
  private isRefused = false;

  /**
   * Runs `work` in a transaction, and again on a new connection if the browser fails it. idb-keyval's own store cannot
   * ask for strict durability, which has a commit on the disk before BASIC says `Ok`.
   */
  readonly use: UseStore = async (mode, work) => {
    for (let tries = 1; !this.isRefused; tries++) {
      const database = (this.database ??= this.open());
      try {
        const transaction = (await database).transaction(STORE, mode, { durability: 'strict' });
        return await patiently(work(transaction.objectStore(STORE)), () => transaction.abort());
      } catch (error) {
        if (!(error instanceof DOMException)) throw error;
        this.drop(database);
        if (error.name === 'QuotaExceededError') throw faultOf(error);
        const isHopeless = tries === MOST_TRIES || (error.name === 'TimeoutError' && (tries > 1 || !this.hasOpened));
        if (!isHopeless) await new Promise((resolve) => setTimeout(resolve, RETRY_PAUSE_MS * (tries - 1)));
        else if (!this.hasOpened && isForbidden(error)) this.isRefused = true;
        else throw faultOf(error);
      }
    }
    throw new StorageFault('refused', 'This browser does not let the page store anything.');
  };

  private async open(): Promise<IDBDatabase> {
    if (!globalThis.indexedDB) throw new DOMException('', 'SecurityError');
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    const database = await patiently(promisifyRequest(request));
    this.hasOpened = true;
    // The next use finds it closed, and opens another.
    database.onversionchange = () => database.close();
    return database;
  }

  private drop(database: Promise<IDBDatabase>): void {
    if (this.database === database) this.database = undefined;
    database.then((dead) => dead.close()).catch(() => {});
  }
}

/** Chromium tells of blocked site data only in the message of an UnknownError. */
function isForbidden({ name, message }: DOMException): boolean {
  return name === 'SecurityError' || /denied permission/.test(message);
}

/** Gives up on an answer that does not come, unless `cancel` throws to say that it is too late for that. */
function patiently<T>(answer: T | PromiseLike<T>, cancel?: () => void): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      try {
        cancel?.();
        reject(new DOMException('', 'TimeoutError'));
      } catch {
        // The commit has begun, and only its own outcome can be trusted.
      }
    }, PATIENCE_MS);
    Promise.resolve(answer)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
