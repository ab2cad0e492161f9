import { get, set } from 'idb-keyval';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { toBytes, toText } from '../../engine/bytes.ts';
import { ErrorCode } from '../../engine/errors.ts';
import {
  Attribute,
  filesOf,
  withAttribute,
  withFile,
  withFileRenamed,
  withoutFile,
} from '../../engine/files/diskette.ts';
import { records } from './database.ts';
import { BrowserDrives } from './drives.ts';
import { Shelf } from './kept.ts';
import { failWrites, fakeBrowser } from './test-support.ts';

const opened = [];
beforeEach(() => fakeBrowser().then(() => {}));
afterEach(() => opened.splice(0).forEach((drives) => drives.close()));

function tab(id, since = 0) {
  const changes = [];
  const drives = new BrowserDrives({ id, since }, (change) => changes.push(change));
  opened.push(drives);
  return {
    drives,
    changes,
    save: (name, text) => drives.update(0, (diskette) => withFile(diskette, { name, data: toBytes(text) })),
    files: async () => filesOf(await drives.read(0)).map(({ name, data }) => `${name}=${toText(data)}`),
  };
}

const keptFiles = async () => (await new Shelf(true).list()).map(({ file }) => `${file.name}=${toText(file.data)}`);

test(':F0: starts empty, and :F9: with write-protected examples', async () => {
  const { drives } = tab('a');
  expect(await drives.read(0)).toEqual([]);
  const examples = filesOf(await drives.read(9));
  expect(examples.length).toBeGreaterThanOrEqual(10);
  expect(examples.every(({ attributes }) => attributes === Attribute.writeProtect)).toBe(true);
});

test('writes of two tabs at once all arrive, and each tab hears of the other', async () => {
  const [a, b] = [tab('a'), tab('b')];
  await Promise.all([a.save('A1', '1'), b.save('B1', '2'), a.save('A2', '3'), b.save('B2', '4')]);
  expect((await a.files()).sort()).toEqual(['A1=1', 'A2=3', 'B1=2', 'B2=4']);
  await vi.waitFor(() => expect(a.changes).toHaveLength(4));
  expect(await keptFiles()).toEqual([]);
});

test('a change that throws commits nothing', async () => {
  const a = tab('a');
  await a.save('X', 'old');
  await expect(a.drives.update(0, (diskette) => withoutFile(diskette, 'Y'))).rejects.toMatchObject({
    code: ErrorCode.FileNotFound,
  });
  expect(await a.files()).toEqual(['X=old']);
  expect(a.changes).toHaveLength(1);
});

test("overwriting or killing another tab's change keeps it and says so", async () => {
  const [a, b] = [tab('a'), tab('b')];
  await a.save('X', 'from a');
  await b.save('X', 'from b');
  expect(b.changes).toContainEqual({ drive: 0, conflicts: [{ name: 'X', loser: 'a', winner: 'b' }] });
  await b.save('X', 'from b again');
  await a.drives.update(0, (diskette) => withoutFile(diskette, 'X'));
  expect((await keptFiles()).sort()).toEqual(['X=from a', 'X=from b again']);
});

test("renaming or protecting another tab's file loses nothing, and does not make it ours", async () => {
  const [a, b] = [tab('a'), tab('b')];
  await a.save('X', 'from a');
  await b.drives.update(0, (diskette) => withFileRenamed(diskette, 'X', 'Y'));
  await b.drives.update(0, (diskette) => withAttribute(diskette, 'Y', Attribute.system, true));
  expect(await keptFiles()).toEqual([]);
  await b.save('Y', 'from b');
  expect(await keptFiles()).toEqual(['Y=from a']);
});

test('a file from before a tab began is simply replaced', async () => {
  await tab('a').save('X', 'old');
  await tab('b', Date.now() + 1).save('X', 'new');
  expect(await keptFiles()).toEqual([]);
});

test.each([
  ['QuotaExceededError', ErrorCode.DiskFull],
  ['UnknownError', ErrorCode.DiskIo],
])('%s is BASIC error %i, and the old file stays', async (name, code) => {
  const a = tab('a');
  await a.save('X', 'old');
  failWrites(name);
  await expect(a.save('X', 'new')).rejects.toMatchObject({ code, detail: expect.stringContaining('storage') });
  expect(await a.files()).toEqual(['X=old']);
});

test('a drive in a newer format is refused and left alone', async () => {
  await set('drive:0', { version: 3, tracks: [] }, records);
  const a = tab('a');
  const refusal = { code: ErrorCode.DiskIo, detail: expect.stringContaining('newer version') };
  await expect(a.files()).rejects.toMatchObject(refusal);
  await expect(a.save('X', 'new')).rejects.toMatchObject(refusal);
  expect(await get('drive:0', records)).toEqual({ version: 3, tracks: [] });
});

test('only a record with a long name is raised to version 2', async () => {
  const [a, b] = [tab('a'), tab('b')];
  const versions = () => Promise.all(['drive:0', 'kept:files'].map(async (key) => (await get(key, records))?.version));
  await a.save('STARTREK.BAS', 'long');
  expect(await versions()).toEqual([2, undefined]);
  await b.drives.update(0, (diskette) => withoutFile(diskette, 'STARTREK.BAS'));
  expect(await versions()).toEqual([1, 2]);
});

test('a view of a large buffer is stored without the rest of it', async () => {
  const { drives } = tab('a');
  await drives.update(0, (diskette) => withFile(diskette, { name: 'X', data: new Uint8Array(9999).subarray(5, 8) }));
  expect((await drives.read(0))[0].data.buffer.byteLength).toBe(3);
});
