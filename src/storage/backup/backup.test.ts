import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { anyDiskette, described, diskFile, resultOrRefusal, sparseFile } from '../../../test/support/diskettes.ts';
import { damaged, holds } from '../../../test/support/property.ts';
import { toBytes, toText } from '../../engine/bytes.ts';
import { type Diskette, filesOf, freeBlocks } from '../../engine/files/diskette.ts';
import { MOST_ZIP_BYTES } from '../zip/entries.ts';
import { readBackup } from './read.ts';
import { writeBackup } from './write.ts';

const DRIVES: Diskette[] = [
  [diskFile('ZED.BAS', '10 END\r\n', 0x87), null, diskFile('2', ''), diskFile('1', 'ONE', 4)],
  [],
  [sparseFile('BOOK', 5000)],
];
const ZIP = writeBackup(DRIVES);

function restored(zip: Uint8Array) {
  const { drives, notes } = readBackup(zip);
  return { drives: [...drives.values()].map(described), notes };
}

test('a backup of version 1 opens', () => {
  const zip = readFileSync(new URL('fixtures/version-1.zip', import.meta.url));
  expect(restored(zip)).toEqual({ drives: DRIVES.map(described), notes: [] });
});

test('a backup of version 2 opens', () => {
  const zip = readFileSync(new URL('fixtures/version-2.zip', import.meta.url));
  const files = [
    { ...diskFile('STARTREK.BAS', '10 END\r\n', 4), shortName: 'START2.BAS' },
    { ...diskFile('a/b.c', 'X'), shortName: 'AB.C' },
  ];
  expect(restored(zip)).toEqual({ drives: [described(files)], notes: [] });
});

test('drives come back with their attributes, slots and gaps', () => {
  holds(
    fc.property(fc.array(anyDiskette, { minLength: 1, maxLength: 10, size: 'xsmall' }), (drives) => {
      expect(restored(writeBackup(drives))).toEqual({ drives: drives.map(described), notes: [] });
    }),
    50,
  );
});

describe('a backup that was unpacked and zipped again', () => {
  test("restores from inside a folder, in lower case, among a file manager's litter", () => {
    const moved = Object.entries(unzipSync(ZIP)).map(([path, data]) => [`My drives\\${path.toLowerCase()}`, data]);
    const litter = { '__MACOSX/My drives/f0/._1': toBytes('x'), 'My drives/f0/.DS_Store': toBytes('x'), 'f1/': {} };
    const zip = zipSync({ ...Object.fromEntries(moved.reverse()), ...litter }, { level: 0 });
    expect(restored(zip)).toEqual({ drives: DRIVES.map(described), notes: [] });
  });

  test('takes in what was edited, added and removed', () => {
    const files = unzipSync(ZIP);
    delete files['F0/ZED.BAS'];
    files['F2/BOOK'][0] = 1;
    const added = { 'F0/1': toBytes('NEW'), 'F0/long name.text': toBytes('X'), 'notes.txt': toBytes('') };
    const { drives, notes } = readBackup(zipSync({ ...files, ...added }));
    expect(drives.get(0)).toEqual([diskFile('LONGNAME.TEX', 'X'), null, diskFile('2', ''), diskFile('1', 'NEW', 4)]);
    expect(drives.get(2)?.[0]?.gaps?.[0]).toBe(1);
    expect(notes).toEqual([
      `"notes.txt" is in no drive's folder, and was left out.`,
      ':F0:ZED.BAS is no longer in the zip.',
      '"long name.text" became :F0:LONGNAME.TEX.',
    ]);
  });

  test('restores the files even without its manifest', () => {
    const { drives, notes } = readBackup(zipSync({ 'F4/A': toBytes('X') }));
    expect([[...drives], notes]).toEqual([[[4, [diskFile('A', 'X')]]], [expect.stringContaining('attributes')]]);
  });
});

test('a damaged file is named and left out', () => {
  const zip = toBytes(toText(zipSync({ 'F0/A': toBytes('PAYLOAD') }, { level: 0 })).replace('PAYLOAD', 'PAYLOAF'));
  expect(readBackup(zip).notes).toContain(':F0:A is damaged in the zip, and was left out.');
});

describe('a zip is refused', () => {
  const bomb = zipSync({ 'F0/BOMB': new Uint8Array(16 << 20) });
  const disguised = Buffer.from(bomb);
  disguised.writeUInt32LE(100, disguised.indexOf('PK\x01\x02') + 24);
  const crowd = Object.fromEntries(Array.from({ length: 197 }, (_, i) => [`F1/${i}`, toBytes('')]));

  test.each([
    ['if it is no zip', toBytes('10 END'), 'not a zip'],
    ['if it is cut off', ZIP.slice(0, -30), 'cut off'],
    ['if it is no backup', zipSync({ 'games/a.bas': toBytes('10 END') }), 'not a backup'],
    ['if it is of a later version', zipSync({ 'basic80.json': toBytes('{"version":3}') }), 'newer release'],
    ['past the limit', new Uint8Array(MOST_ZIP_BYTES + 1), 'over 16 MB'],
    ['if it has more bytes than fit a drive', bomb, 'more for :F0: than fits'],
    ['if it has more files than fit a drive', zipSync(crowd), 'more for :F1: than fits'],
    ['if it lies about a size', disguised, 'more than it claims'],
  ])('%s', (_, zip, message) => expect(() => readBackup(zip)).toThrow(message));
});

test('any damage gives sound drives or a refusal, and never a file with wrong bytes', () => {
  const small = writeBackup([DRIVES[0], [sparseFile('BOOK', 3)]]);
  const files = unzipSync(small);
  const contents = Object.values(files).map((data) => toText(data));
  const withBadManifest = damaged(files['basic80.json']).map((bytes) => zipSync({ ...files, 'basic80.json': bytes }));
  holds(
    fc.property(fc.oneof(damaged(small), withBadManifest), (zip) => {
      const result = resultOrRefusal(() => readBackup(zip));
      if (typeof result === 'string') return void expect(result).toMatch(/^This /);
      for (const diskette of result.drives.values()) {
        expect(freeBlocks(diskette)).toBeGreaterThanOrEqual(0);
        for (const { data } of filesOf(diskette)) expect(contents).toContain(toText(data));
      }
    }),
    500,
  );
});
