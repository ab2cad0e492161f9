import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { toBytes } from '../../engine/bytes.ts';
import { withFile } from '../../engine/files/diskette.ts';
import { PATIENCE_MS } from './connection.ts';

const opened = [];
const FILE = { name: 'DATA', attributes: 0, data: new Uint8Array(640).fill(65) };
const FAILED = { kind: 'failed' };

/** The storage modules of a page that has just been opened. */
async function visit() {
  vi.resetModules();
  const { BrowserDrives } = await import('./drives.ts');
  const { Shelf } = await import('./kept.ts');
  const { WorkingProgram } = await import('./working-program.ts');
  const drives = new BrowserDrives({ id: 'tab', since: 0 }, () => {});
  opened.push(drives);
  return { drives, shelf: new Shelf(true), openProgram: () => WorkingProgram.open(new Shelf(true)) };
}

const thrower =
  (name, message = '') =>
  () => {
    throw new DOMException(message, name);
  };
const save = (drives, name) => drives.update(0, (diskette) => withFile(diskette, { ...FILE, name }));

beforeEach(async () => {
  vi.stubGlobal('indexedDB', new IDBFactory());
  await save((await visit()).drives, FILE.name);
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  for (const drives of opened.splice(0)) drives.close();
});

describe('an open that fails', () => {
  test.each(['UnknownError', 'AbortError', 'InvalidStateError', 'SecurityError'])(
    'once with %s is tried again',
    async (name) => {
      vi.spyOn(indexedDB, 'open').mockImplementationOnce(thrower(name));
      expect(await (await visit()).drives.read(0)).toEqual([FILE]);
    },
  );

  test('for a while is an error, never an empty drive, and then passes', async () => {
    const { drives } = await visit();
    const open = vi.spyOn(indexedDB, 'open').mockImplementation(thrower('UnknownError'));
    await expect(drives.read(0)).rejects.toMatchObject(FAILED);
    open.mockRestore();
    expect(await drives.read(0)).toEqual([FILE]);
  });

  test('by never answering is an error', async () => {
    const { drives } = await visit();
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    vi.spyOn(indexedDB, 'open').mockReturnValue({});
    const reading = expect(drives.read(0)).rejects.toMatchObject(FAILED);
    vi.advanceTimersByTime(PATIENCE_MS);
    await reading;
  });

  test('does not pass for an empty Recover list, or for a first visit', async () => {
    const { shelf, openProgram } = await visit();
    vi.spyOn(indexedDB, 'open').mockImplementation(thrower('UnknownError'));
    const faults = [];
    await shelf.list((fault) => faults.push(fault));
    expect(faults[0]).toMatchObject(FAILED);
    const working = await openProgram();
    expect(working.origin).toBe('unreadable');
    await expect(working.leftBehind()).rejects.toMatchObject(FAILED);
  });
});

describe('a refusal', () => {
  test.each([
    ['SecurityError', ''],
    ['UnknownError', 'The user denied permission to access the database.'],
  ])('by %s reads as empty, and then nothing is written over what is there', async (name, message) => {
    const { drives } = await visit();
    const open = vi.spyOn(indexedDB, 'open').mockImplementation(thrower(name, message));
    expect(await drives.read(0)).toEqual([]);
    open.mockRestore();
    await expect(save(drives, FILE.name)).rejects.toMatchObject({ kind: 'refused' });
  });

  test('is a failure if the drives have been read before', async () => {
    const { drives } = await visit();
    await drives.read(0);
    vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(thrower('InvalidStateError'));
    vi.spyOn(indexedDB, 'open').mockImplementation(thrower('SecurityError'));
    await expect(drives.read(0)).rejects.toMatchObject(FAILED);
  });
});

describe('a connection that has died without its close event', () => {
  async function connected() {
    const transaction = vi.spyOn(IDBDatabase.prototype, 'transaction');
    const page = await visit();
    await page.drives.read(0);
    return { ...page, transaction, database: transaction.mock.contexts[0] };
  }

  test('is opened again, to read and to write', async () => {
    const { drives, database } = await connected();
    database.close();
    await save(drives, 'MORE');
    expect(await drives.read(0)).toEqual([FILE, { ...FILE, name: 'MORE' }]);
  });

  test('in the middle of a write has the write made again', async () => {
    const { drives, shelf } = await connected();
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(thrower('UnknownError'));
    await shelf.keep({ kind: 'program', cause: 'NEW', program: toBytes('KEPT') });
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(thrower('UnknownError'));
    await save(drives, 'MORE');
    const later = await visit();
    expect([(await later.shelf.list()).length, (await later.drives.read(0)).length]).toEqual([1, 2]);
  });

  test('and leaves requests unanswered is given up', async () => {
    const { drives, transaction } = await connected();
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    transaction.mockReturnValueOnce({ objectStore: () => ({ get: () => ({}) }), abort() {} });
    const reading = drives.read(0);
    await vi.advanceTimersByTimeAsync(PATIENCE_MS + 1);
    expect(await reading).toEqual([FILE]);
  });
});
