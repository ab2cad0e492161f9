import { readFileSync } from 'node:fs';
import { afterEach, expect, it, vi } from 'vitest';
import { readDraft, storeDraft } from './stored-drafts.ts';

const VERSION_1 = readFileSync(new URL('./fixtures/drafts-v1.json', import.meta.url), 'utf8');

function storageWith(value: string) {
  const storage = { value, getItem: () => storage.value, setItem: (_, text) => (storage.value = text) };
  vi.stubGlobal('localStorage', storage);
  return storage;
}

afterEach(() => vi.unstubAllGlobals());

it("opens version 1, and keeps each tab's draft apart", () => {
  storageWith(VERSION_1);
  storeDraft({ tabId: 'b2', text: 'other', base: '' });
  expect(readDraft('a1')).toEqual({ tabId: 'a1', text: '10 print 2\nhalf typ', base: '10 PRINT 1' });
  storeDraft({ tabId: 'a1', text: '10 END', base: '10 END' });
  expect(readDraft('a1')).toBeUndefined();
  expect(readDraft('b2').text).toBe('other');
});

it('neither reads nor overwrites a newer version', () => {
  const newer = JSON.stringify({ ...JSON.parse(VERSION_1), version: 2 });
  const storage = storageWith(newer);
  expect(readDraft('a1')).toBeUndefined();
  expect(storeDraft({ tabId: 'a1', text: 'new', base: '' })).toBe(false);
  expect(storage.value).toBe(newer);
});
