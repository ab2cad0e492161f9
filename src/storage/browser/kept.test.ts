import { beforeEach, expect, test } from 'vitest';
import { MOST_KEPT, MOST_KEPT_BYTES, Shelf } from './kept.ts';
import { failWrites, fakeBrowser } from './test-support.ts';

beforeEach(() => fakeBrowser().then(() => {}));

const program = (text) => ({ kind: 'program', cause: 'NEW', program: text });
const file = (name, size) => ({
  kind: 'file',
  cause: 'deleted',
  drive: 0,
  file: { name, attributes: 0, data: new Uint8Array(size) },
});
const contents = async (shelf) => (await shelf.list()).map((kept) => kept.program ?? kept.file.name);

test('kept work outlasts the page, a repeat is kept once, and it can be discarded', async () => {
  for (const text of ['10 A', '10 B', '10 A']) await new Shelf(true).keep(program(text));
  const shelf = new Shelf(true);
  expect(await contents(shelf)).toEqual(['10 A', '10 B']);
  await shelf.discard((await shelf.list())[0]);
  expect(await contents(new Shelf(true))).toEqual(['10 B']);
});

test('the oldest goes past the limits, and files do not push out programs', async () => {
  const shelf = new Shelf(true);
  for (let n = 0; n <= MOST_KEPT; n++) await shelf.keep(program(`${n} END`));
  for (const name of ['A', 'B', 'C']) await shelf.keep(file(name, MOST_KEPT_BYTES / 2));
  const kept = await contents(shelf);
  expect(kept).toHaveLength(MOST_KEPT + 2);
  expect(kept).toEqual(expect.arrayContaining(['1 END', 'B', 'C']));
});

test('what a full store refuses is still kept in the page', async () => {
  failWrites('QuotaExceededError');
  const faults = [];
  const shelf = new Shelf(true, (fault) => faults.push(fault.kind));
  await shelf.keep(program('10 A'));
  expect(await contents(shelf)).toEqual(['10 A']);
  expect(faults).toEqual(['full']);
});

test("a link's shelf neither sees nor changes the visitor's", async () => {
  await new Shelf(true).keep(program('10 MINE'));
  const scratch = new Shelf(false);
  await scratch.keep(program('10 THEIRS'));
  expect(await contents(scratch)).toEqual(['10 THEIRS']);
  expect(await contents(new Shelf(true))).toEqual(['10 MINE']);
});
