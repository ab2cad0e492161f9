import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { toBytes } from '../../engine/bytes.ts';
import { withFile, withoutFile } from '../../engine/files/diskette.ts';
import { LinkDrives } from './link-drives.ts';
import { fakeBrowser } from './test-support.ts';

const file = (name, text) => ({ name, attributes: 0, data: toBytes(text) });
const CARRIED = [[file('WORDS', 'A'), file('OLD', 'B')], [], [file('MAP', 'C')]];
const open = (hash = '#one', onChange = () => {}) => new LinkDrives(hash, CARRIED, onChange);
let browser;
beforeEach(async () => void (browser = await fakeBrowser()).openTab());

test('what is written and killed outlasts a reload, byte for byte, until it is forgotten', () => {
  const everyByte = Uint8Array.from({ length: 384 }, (_, at) => Math.max(0, at - 128));
  const sparse = { name: 'R', attributes: 2, data: everyByte, gaps: [0] };
  open().update(0, (diskette) => withoutFile(withFile(diskette, sparse), 'OLD'));
  const reloaded = open();
  expect([reloaded.read(0), reloaded.read(2)]).toEqual([[CARRIED[0][0], null, sparse], CARRIED[2]]);
  expect(reloaded.newFiles().flat()).toEqual([sparse]);
  reloaded.forget();
  expect(open().read(0)).toEqual(CARRIED[0]);
});

test("another link in the same tab neither sees nor replaces the first's files", () => {
  open().update(5, () => [file('MINE', '1')]);
  const other = open('#two');
  expect(other.read(5)).toEqual([]);
  other.update(5, () => [file('THEIRS', '2')]);
  expect(open().read(5)).toEqual([file('MINE', '1')]);
});

test('a change that the browser has no room for is still made, and is told', () => {
  const onChange = vi.fn();
  const drives = open('#one', onChange);
  sessionStorage.setItem = () => {
    throw new DOMException('', 'QuotaExceededError');
  };
  drives.update(1, () => [file('BIG', 'X')]);
  expect([drives.read(1), onChange.mock.calls]).toEqual([[file('BIG', 'X')], [[1, false]]]);
});

test('version 1 opens', () => {
  const fixture = JSON.parse(readFileSync(new URL('fixtures/link-drives-1.json', import.meta.url), 'utf8'));
  browser.openTab(new Map(Object.entries(fixture)));
  expect(open('#program=10END').read(1)).toEqual([null, { ...file('NOTE', 'HI'), attributes: 4 }]);
});
