import { readFileSync } from 'node:fs';
import { get, setMany } from 'idb-keyval';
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
import { SYNTAX_4, SYNTAX_5 } from '../../engine/dialects/microsoft/syntax.ts';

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
  const { program, model } = await WorkingProgram.open(new Shelf(true));
  expect([listImage(program).trim(), model]).toEqual([listing, undefined]);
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
  expect((await new Shelf(true).list())[0]).toMatchObject({ file: { name: 'HI-SCORE.DAT', data: toBytes('1') } });
  drives.close();
});

test.each([
  ['IndexedDB', false, '10 LPRINT 1'],
  ['sessionStorage', true, '10 LPRINT 3'],
])('programs of version 2 open from %s, each with its machine', async (_where, hasSession, listing) => {
  const { indexedDB, sessionStorage } = readFixture('version-2.json');
  (await fakeBrowser()).openTab(new Map(hasSession ? Object.entries(sessionStorage) : []));
  await setMany(Object.entries(indexedDB), records);
  const [, carried, intels] = await new Shelf(true).list();
  expect([carried.model, listImageWith(SYNTAX_4, carried.program)]).toEqual(['mbasic4', '10 LPRINT 2']);
  expect([intels.model, listImage(intels.program)]).toEqual([undefined, '10 END']);
  const { program, model } = await WorkingProgram.open(new Shelf(true));
  expect([model, listImageWith(SYNTAX_5, program)]).toEqual(['mbasic5', listing]);
  expect(readSessionCopy('link')?.model).toBe(hasSession ? 'mbasic5' : undefined);
});

test("only what is not Intel's is stored where the first release will not read it", async () => {
  const session = (await fakeBrowser()).openTab();
  const shelf = new Shelf(true);
  const working = await WorkingProgram.open(shelf);
  for (const [model, version] of [
    ['rmx', 1],
    ['mbasic5', 2],
    ['isis', 1],
  ]) {
    working.save(toBytes('the same bytes'), model);
    await expect.poll(() => get(`tab:${working.tab.id}`, records)).toMatchObject({ model, version });
    expect([...session.keys()]).toEqual([`basic80.tab.v${version}`]);
  }
  for (const [model, version] of [
    ['isis', 1],
    ['mbasic4', 2],
  ]) {
    await shelf.keep({ kind: 'program', cause: 'NEW', program: '10 END', model });
    expect(await get('kept:programs', records)).toMatchObject({ version, entries: { length: version } });
  }
});
