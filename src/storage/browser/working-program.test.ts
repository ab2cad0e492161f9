import { get, set } from 'idb-keyval';
import { expect, test, vi } from 'vitest';
import { toBytes, toText } from '../../engine/bytes.ts';
import { records } from './database.ts';
import { Shelf } from './kept.ts';
import { failWrites, fakeBrowser } from './test-support.ts';
import { NO_PROGRAM } from './empty-program.ts';
import { WorkingProgram } from './working-program.ts';

const open = () => WorkingProgram.open(new Shelf(true));
const texts = (entries) => entries.map(({ program }) => toText(program));

async function saveWhole(working, text) {
  working.save(toBytes(text));
  await vi.waitFor(async () => expect(toText((await get(`tab:${working.tab.id}`, records)).program)).toBe(text));
}

async function tabWith(browser, text) {
  const session = browser.openTab();
  const working = await open();
  await saveWhole(working, text);
  return { session, working };
}

test('a second tab starts empty, and each gets its own program back after a reload', async () => {
  const browser = await fakeBrowser();
  const first = await tabWith(browser, 'first');
  browser.openTab();
  expect((await open()).program).toEqual(NO_PROGRAM);
  const second = await tabWith(browser, 'second');
  for (const { session, working } of [first, second]) {
    browser.release(working.tab.id);
    browser.openTab(session);
    expect(await open()).toMatchObject({ origin: 'reload', tab: working.tab, program: working.program });
  }
});

test('the next visit takes over the newest closed tab, and is offered the others', async () => {
  const browser = await fakeBrowser();
  const tabs = [];
  for (const [index, text] of ['older', 'newer', 'still open'].entries()) {
    vi.spyOn(Date, 'now').mockReturnValue(1000 * (index + 1));
    tabs.push(await tabWith(browser, text));
  }
  for (const { working } of tabs.slice(0, 2)) browser.release(working.tab.id);
  browser.openTab();
  const visit = await open();
  expect([visit.origin, toText(visit.program)]).toEqual(['closed tab', 'newer']);
  expect(texts(await visit.leftBehind())).toEqual(['older']);
});

test('a duplicated tab starts with the same program and then goes its own way', async () => {
  const browser = await fakeBrowser();
  const { session, working } = await tabWith(browser, 'original');
  browser.openTab(session);
  const duplicate = await open();
  expect(toText(duplicate.program)).toBe('original');
  await saveWhole(duplicate, 'changed');
  expect(toText((await get(`tab:${working.tab.id}`, records)).program)).toBe('original');
});

test('a tab that comes back after another took over has the newer program, and its own is kept', async () => {
  const browser = await fakeBrowser();
  const { session, working } = await tabWith(browser, 'mine');
  browser.release(working.tab.id);
  await tabWith(browser, 'taken over');
  browser.release(working.tab.id);
  browser.openTab(session);
  expect(toText((await open()).program)).toBe('taken over');
  expect(texts(await new Shelf(true).list())).toEqual(['mine']);
});

test('of a burst of changes the last is stored, in two writes', async () => {
  const { working } = await tabWith(await fakeBrowser(), 'start');
  const put = vi.spyOn(IDBObjectStore.prototype, 'put');
  for (let n = 0; n < 500; n++) working.save(toBytes(`change ${n}`));
  await saveWhole(working, 'last');
  expect(put.mock.calls.length).toBeLessThanOrEqual(2);
});

test('with a full store the fault is reported, and a reload still has the program', async () => {
  const browser = await fakeBrowser();
  const { session, working } = await tabWith(browser, 'stored');
  failWrites('QuotaExceededError');
  const fault = new Promise((resolve) => (working.onFault = resolve));
  working.save(toBytes('not stored'));
  expect(await fault).toMatchObject({ kind: 'full' });
  browser.release(working.tab.id);
  browser.openTab(session);
  expect(toText((await open()).program)).toBe('not stored');
});

test('a write that failed is tried again when the tab is put away', async () => {
  const { working } = await tabWith(await fakeBrowser(), 'stored');
  failWrites('UnknownError');
  await new Promise((resolve) => {
    working.onFault = resolve;
    working.save(toBytes('late'));
  });
  vi.restoreAllMocks();
  working.write();
  await saveWhole(working, 'late');
});

test('without locks a new tab starts from a copy, and overwrites nothing', async () => {
  const browser = await fakeBrowser({ locks: false });
  await tabWith(browser, 'first');
  browser.openTab();
  const second = await open();
  expect(toText(second.program)).toBe('first');
  await saveWhole(second, 'second');
  expect(texts(await second.leftBehind())).toEqual(['first']);
});

test('a record in a newer format is neither read nor overwritten', async () => {
  const browser = await fakeBrowser();
  const { session, working } = await tabWith(browser, 'mine');
  const newer = { version: 3, id: working.tab.id, text: 'unknown' };
  await set(`tab:${working.tab.id}`, newer, records);
  browser.release(working.tab.id);
  browser.openTab(session);
  await saveWhole(await open(), 'changed');
  expect(await get(`tab:${working.tab.id}`, records)).toEqual(newer);
});

test('a reload that cannot read the store keeps its tab, and a later program there is left for Recover', async () => {
  const browser = await fakeBrowser();
  const { session, working } = await tabWith(browser, 'older');
  const staleSession = new Map(session);
  await saveWhole(working, 'later');
  browser.release(working.tab.id);
  browser.openTab(staleSession);
  const getAll = vi.spyOn(IDBObjectStore.prototype, 'getAll').mockImplementation(() => {
    throw new DOMException('', 'UnknownError');
  });
  const reloaded = await open();
  getAll.mockRestore();
  expect([reloaded.tab, toText(reloaded.program)]).toEqual([working.tab, 'older']);
  await vi.waitFor(async () => expect(texts(await reloaded.leftBehind())).toEqual(['later']));
});
