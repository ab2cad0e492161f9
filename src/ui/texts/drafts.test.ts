import { expect, test } from 'vitest';
import { toText } from '../../engine/bytes.ts';
import { writeTextFile } from '../../storage/texts/text-file.ts';
import { TextDrafts } from './drafts.ts';
import VERSION_1 from './fixtures/version-1.json';

const NOTES = { drive: 1, name: 'NOTES.TXT' };

function tabsWith(record) {
  let stored = JSON.stringify(record);
  const storage = { getItem: () => stored, setItem: (_, value) => (stored = value) };
  return (owner) => new TextDrafts(owner, 'key', () => storage);
}

test('version 1 opens whole', () => {
  const [source, notes] = tabsWith(VERSION_1)('one').read();
  expect(source).toMatchObject({ drive: 9, name: 'BITS.ASM', isShown: false });
  expect(notes).toMatchObject({ ...NOTES, isShown: true, edit: { base: 0x12345678 } });
  expect(toText(writeTextFile(notes.edit.content))).toBe('A\t\xe9\r\nB\nC\r\n\x1a\x1a');
});

test("a tab leaves others' edits alone, however many files it opens", () => {
  const tab = tabsWith(VERSION_1);
  tab('two').write(Array.from({ length: 80 }, (_, i) => ({ drive: 0, name: `F${i}`, isShown: false })));
  tab('three').write([]);
  expect(tab('one').read()).toMatchObject([NOTES]);
});

test('an edit that a closed tab left goes to the next that opens the file', () => {
  const tab = tabsWith(VERSION_1);
  expect(tab('two').adopt(NOTES).content.text).toBe('A\té\nB\nC\n');
  expect(tab('two').read()).toMatchObject([NOTES]);
  tab('two').write([]);
  expect(tab('three').adopt(NOTES)).toBeUndefined();
});

test('a later version is neither read nor overwritten, and a damaged draft is passed over', () => {
  const later = tabsWith({ ...VERSION_1, version: 2 })('one');
  expect([later.read(), later.write([])]).toEqual([[], false]);
  const [sound, edited] = VERSION_1.drafts;
  const drafts = [null, { ...edited, edit: { content: { text: 1 } } }, { ...sound, drive: 10 }, sound];
  expect(tabsWith({ version: 1, drafts })('one').read()).toEqual([sound]);
});
