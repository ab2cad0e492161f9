import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cpmImage, cpmOffset } from '../../../../test/support/cpm-image.ts';
import { described, diskFile, resultOrRefusal } from '../../../../test/support/diskettes.ts';
import { damaged, holds } from '../../../../test/support/property.ts';
import { concatBytes } from '../../../engine/bytes.ts';
import { isStoredName } from '../../../engine/files/names.ts';
import { isDisketteImage } from '../detect.ts';
import { writeImd } from '../imd.ts';
import { blockAt, rawSectors } from '../layout.ts';
import { readDisketteImage } from '../read.ts';

const GAME = '10 END\r\n'.padEnd(128, '\x1a');
const LONG = Array.from({ length: 300 }, (_, record) => String(record).padEnd(128)).join('');
const DIRECTORY = cpmOffset(0);
const sound = () =>
  cpmImage([
    { name: 'STARTREK\xc2AS', text: GAME },
    { name: 'A-1        ', text: LONG },
  ]);
const asImd = (image: Uint8Array) => writeImd(rawSectors(image, 'single'), 'single');

function read(image: Uint8Array) {
  const { files, notes } = readDisketteImage(image);
  return { lengths: files.map(({ name, data }) => `${name} ${data.length}`), notes };
}

test.each([
  ['raw', sound()],
  ['ImageDisk', asImd(sound())],
])('a %s image gives its files, whatever it is called, and cannot be written again', (_, image) => {
  const { files, notes, ownFormat } = readDisketteImage(image);
  expect(described(files)).toEqual(described([diskFile('STARTREK.BAS', GAME, 4), diskFile('A-1', LONG)]));
  expect([notes, ownFormat, isDisketteImage(image, 'unnamed')]).toEqual([[], undefined, true]);
});

test("every user's files come, but not erased ones or CP/M 3's dates", () => {
  const image = cpmImage(
    [3, 0, 0xe5, 0x21].map((user) => ({ name: 'A       BAS', text: 'X'.repeat(user * 50), user })),
  );
  expect(read(image)).toEqual({ lengths: ['A.BAS 0', 'A2.BAS 256'], notes: ['A.BAS of user 3 is called A2.BAS.'] });
});

describe('a damaged image yields what it can', () => {
  test('when it is cut off', () => {
    const image = sound().slice(0, 30_000);
    expect(isDisketteImage(image, 'a.dsk')).toBe(true);
    expect(read(image)).toEqual({
      lengths: ['STARTREK.BAS 128', 'A-1 38400'],
      notes: [expect.stringContaining('has 256256'), expect.stringMatching(/^A-1 has \d+ sectors missing/)],
    });
  });

  test('with a spoiled entry, or a lost extent', () => {
    const { lengths, notes } = read(sound().fill(0xff, DIRECTORY, DIRECTORY + 64));
    expect(lengths).toEqual(['A-1 38400']);
    expect(notes).toEqual([expect.stringContaining('directory is damaged'), expect.stringContaining('from byte 0')]);
  });

  test('with a group that is off the diskette', () => {
    expect(read(sound().with(DIRECTORY + 32 + 17, 250)).notes).toEqual([
      expect.stringMatching(/^A-1 has 8 sectors missing and filled with zeros, from byte 1024/),
    ]);
  });

  test('with sectors that ImageDisk could not read', () => {
    const sectors = rawSectors(sound(), 'single');
    sectors.delete(blockAt(2, 20));
    expect(read(writeImd(sectors, 'single'))).toEqual({
      lengths: ['A-1 38400'],
      notes: ['STARTREK.BAS cannot be read: its sectors are missing.'],
    });
  });

  test('whatever the damage, or else it is refused', () => {
    const image = sound();
    const raw = damaged(image.slice(DIRECTORY, DIRECTORY + 128)).map((bytes) =>
      concatBytes([image.subarray(0, DIRECTORY), bytes, image.subarray(DIRECTORY + 128)]),
    );
    holds(
      fc.property(fc.oneof(raw, damaged(asImd(image), 1500)), (spoiled) => {
        const result = resultOrRefusal(() => readDisketteImage(spoiled));
        if (typeof result === 'string') return void expect(result).toMatch(/^It /);
        const names = result.files.map(({ name }) => name);
        expect([...new Set(names)].filter(isStoredName)).toEqual(names);
      }),
    );
  });
});
