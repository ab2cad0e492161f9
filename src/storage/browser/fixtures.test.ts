import { readFileSync } from 'node:fs';
import { setMany } from 'idb-keyval';
import { expect, test } from 'vitest';
import { toBytes } from '../../engine/bytes.ts';
import { INTEL_SYNTAX } from '../../engine/dialects/intel/syntax.ts';
import { listImage as listImageWith } from '../../engine/program/image.ts';
import { records } from './database.ts';
import { BrowserDrives } from './drives.ts';
import { Shelf } from './kept.ts';
import { readSessionCopy } from './session-copy.ts';
import { fakeBrowser } from './test-support.ts';
import { WorkingProgram } from './working-program.ts';

const listImage = listImageWith.bind(undefined, INTEL_SYNTAX);

const readFixture = (name) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'), (_key, value) =>
    value?.hex ? Uint8Array.from(Buffer.from(value.hex, 'hex')) : value,
  );
const fixture = readFixture('version-1.json');

async function browserOfVersion1(session = {}) {
  (await fakeBrowser()).openTab(new Map(Object.entries(session)));
  await setMany(Object.entries(fixture.indexedDB), records);
}

test('a drive of version 1 opens', async () => {
  await browserOfVersion1();
  const drives = new BrowserDrives({ id: 'new', since: 0 }, () => {});
  expect(await drives.read(1)).toEqual([
    { name: 'HELLO.BAS', attributes: 4, data: toBytes('10 PRINT "HOLA"\r\n') },
    null,
    { name: 'SPARSE.DAT', attributes: 0, data: toBytes('\0'.repeat(128) + 'HI'), gaps: [0] },
  ]);
  drives.close();
});

test.each([
  ['IndexedDB', {}, '10 PRINT 1'],
  ['sessionStorage', fixture.sessionStorage, '10 PRINT 2'],
])('a working program of version 1 opens from %s', async (_where, session, listing) => {
  await browserOfVersion1(session);
  expect(listImage((await WorkingProgram.open(new Shelf(true))).program).trim()).toBe(listing);
});

test('kept work of version 1 opens', async () => {
  await browserOfVersion1();
  const [draft, replaced, file] = await new Shelf(true).list();
  expect(draft.program).toBe('10 PRI');
  expect(listImage(replaced.program).trim()).toBe('10 END');
  expect(file).toMatchObject({ drive: 1, file: { name: 'NOTE', data: toBytes('OLD') } });
});

test("changes to a link's program of version 1 open", async () => {
  await browserOfVersion1(fixture.sessionStorage);
  const { hash, program } = readSessionCopy('link');
  expect([hash, listImage(program).trim()]).toEqual(['#program=10END', '10 PRINT 2']);
});

test('a drive and kept files of version 2 open', async () => {
  await fakeBrowser();
  await setMany(Object.entries(readFixture('version-2.json').indexedDB), records);
  const drives = new BrowserDrives({ id: 'new', since: 0 }, () => {});
  expect(await drives.read(1)).toEqual([
    { name: 'STARTREK.BAS', shortName: 'START2.BAS', attributes: 0, data: toBytes('HI') },
  ]);
  expect(await new Shelf(true).list()).toMatchObject([{ file: { name: 'HI-SCORE.DAT', data: toBytes('1') } }]);
  drives.close();
});
