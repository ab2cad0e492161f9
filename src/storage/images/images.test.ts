import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyDiskette, described, diskFile, resultOrRefusal, sparseFile } from '../../../test/support/diskettes.ts';
import { damaged, holds } from '../../../test/support/property.ts';
import { concatBytes, toBytes, toText } from '../../engine/bytes.ts';
import { filesOf, MOST_FILES } from '../../engine/files/diskette.ts';
import { isStoredName } from '../../engine/files/names.ts';
import { isDisketteImage, mayBeDisketteImage, MOST_IMAGE_BYTES } from './detect.ts';
import { writeImd } from './imd.ts';
import { blockAt, rawSectors } from './layout.ts';
import { readDisketteImage } from './read.ts';
import { writeDisketteImage } from './write.ts';

const SHORT = diskFile('SHORT.BAS', '10 END\r\n', 4);
const LONG = diskFile('LONG', 'ABCDEFG'.repeat(3000));
/** At double density SHORT takes sectors 6 and 7 of track 2. LONG's pointers are in 8 to 10, and its data follow. */
const sound = () => writeDisketteImage([SHORT, LONG]);
const offsetOf = (track: number, sector: number) => (track * 52 + sector - 1) * 128;

function read(image: Uint8Array) {
  const { files, notes } = readDisketteImage(image);
  return { lengths: files.map(({ name, data }) => `${name} ${data.length}`), notes };
}

test('files come back from either density and either container', () => {
  const anyFormat = fc.record({
    density: fc.constantFrom('single', 'double'),
    container: fc.constantFrom('raw', 'imd'),
  });
  holds(
    fc.property(anyDiskette, anyFormat, (diskette, format) => {
      const { files, notes, ownFormat } = readDisketteImage(writeDisketteImage(diskette, format));
      expect([described(files), notes, ownFormat]).toEqual([described(filesOf(diskette)), [], format]);
    }),
    50,
  );
});

test('a written image is laid out as ISIS-II expects', () => {
  const image = sound();
  const text = (at: number, length: number) => toText(image, at, at + length);
  expect(image).toHaveLength(512_512);
  expect(text(offsetOf(1, 2), 16)).toBe('\0ISIS\0\0DIR\x81\x80\x19\0\x01\x01');
  expect(text(offsetOf(1, 2) + 64, 16)).toBe('\0SHORT\0BAS\x04\x08\x01\0\x06\x02');
  expect(text(offsetOf(2, 9), 6)).toBe('\x08\x02\x0a\x02\x15\x03');
  // 109 sectors of structure, 2 of SHORT and 168 of LONG.
  expect(text(offsetOf(2, 2), 36)).toBe(`${'\xff'.repeat(34)}\xfe\0`);
});

test('a full directory, a full diskette and the largest random file are written', () => {
  const crowd = Array.from({ length: MOST_FILES }, (_, i) => diskFile(`F${i}`, ''));
  for (const diskette of [crowd, [diskFile('FULL', 'x'.repeat(3833 * 128))], [sparseFile('HUGE', 32767)]]) {
    expect(described(readDisketteImage(writeDisketteImage(diskette)).files)).toEqual(described(diskette));
  }
});

test('files that an image cannot hold are refused', () => {
  const big = [diskFile('BIG', 'x'.repeat(300_000))];
  expect(() => writeDisketteImage(big, { density: 'single' })).toThrow('single-density diskette has 1947');
  expect(() => writeDisketteImage([diskFile('ISIS.DIR', '')])).toThrow('Rename that file');
});

test('long names come back from an image, on which ISIS-II finds the short ones', () => {
  const names = Array.from({ length: MOST_FILES }, (_, i) => `game-${i}.BAS`);
  const image = writeDisketteImage(names.map((name) => diskFile(name, '')));
  expect(toText(image, offsetOf(1, 2) + 65, offsetOf(1, 2) + 74)).toBe('GAME0\0BAS');
  expect(readDisketteImage(image).files.map(({ name }) => name)).toEqual(names);
});

test('version 1 of the long names is read', () => {
  const image = writeDisketteImage([diskFile('STARTR.BAS', '')]);
  image.set(toBytes('NAMES V1\x36\xb4STARTREK.BAS'));
  expect(readDisketteImage(image).files).toMatchObject([{ name: 'STARTREK.BAS', shortName: 'STARTR.BAS' }]);
});

describe('a damaged image yields what it can', () => {
  test('with a trailer, all of it', () => {
    expect(read(concatBytes([sound(), new Uint8Array(128)]))).toEqual({
      lengths: ['SHORT.BAS 8', 'LONG 21000'],
      notes: [],
    });
  });

  test('with looping links', () => {
    const image = sound();
    image.set([8, 2], offsetOf(2, 9) + 2);
    expect(read(image)).toEqual({
      lengths: ['SHORT.BAS 8', 'LONG 15872'],
      notes: ['LONG is cut short at 15872 of 21000 bytes: its links break or loop at track 2, sector 9.'],
    });
  });

  test('with a wrong size', () => {
    expect(read(sound().slice(0, offsetOf(2, 8)))).toEqual({
      lengths: ['SHORT.BAS 8'],
      notes: [
        expect.stringContaining('double-density diskette has 512512'),
        expect.stringMatching(/^LONG cannot be read/),
      ],
    });
  });

  test('with a spoiled directory entry', () => {
    const image = sound().fill(0x2a, offsetOf(1, 2) + 65, offsetOf(1, 2) + 70);
    expect(read(image)).toEqual({ lengths: ['LONG 21000'], notes: [expect.stringContaining('A file may be lost')] });
  });

  test('with two files on one sector', () => {
    const image = sound();
    image.set([7, 2], offsetOf(2, 8) + 4);
    expect(read(image).notes).toEqual([expect.stringMatching(/^LONG has 1 sector that another file also claims/)]);
  });

  test('with sectors that ImageDisk could not read', () => {
    const sectors = rawSectors(sound(), 'double');
    sectors.delete(blockAt(2, 12));
    const image = toBytes(toText(writeImd(sectors, 'double')).replace('\x0110 END', '\x0510 END'));
    expect(read(image).notes).toEqual([
      'SHORT.BAS has 1 sector read with a data error, from byte 0 (track 2, sector 7).',
      'LONG has 1 sector missing and filled with zeros, from byte 128 (track 2, sector 12).',
    ]);
  });

  test('whatever the damage, or else it is refused', () => {
    const imd = writeDisketteImage([SHORT, LONG], { density: 'single', container: 'imd' });
    const structure = sound().slice(offsetOf(1, 1), offsetOf(2, 11));
    const raw = damaged(structure).map((bytes) => concatBytes([new Uint8Array(offsetOf(1, 1)), bytes, LONG.data]));
    holds(
      fc.property(fc.oneof(raw, damaged(imd, 2000), fc.uint8Array({ size: 'large' })), (image) => {
        const result = resultOrRefusal(() => readDisketteImage(image));
        if (typeof result === 'string') expect(result).toMatch(/^It /);
        else expect(result.files.every(({ name }) => isStoredName(name))).toBe(true);
      }),
    );
  });
});

describe('an image of another system is refused by name', () => {
  function filled(size: number, at: number, text: string): Uint8Array {
    const image = new Uint8Array(size).fill(0xe5);
    image.set(toBytes(text), at);
    return image;
  }
  const directory = '\0PIP     COM\0\0\0\x3a'.padEnd(32, '\0');
  const cpm = filled(512_512, 104 * 128, directory);

  test.each([
    ['double-density or double-sided CP/M', cpm],
    ['77 tracks of 52 sectors of 128 bytes', writeImd(rawSectors(cpm, 'double'), 'double')],
    ['5.25-inch double-density CP/M', filled(204_800, 5120, directory.repeat(64))],
    ['CP/M hard-disk', filled(4_177_920, 0, directory)],
    ['ISIS-II hard-disk', filled(3_686_400, 0, '')],
    ['MS-DOS', filled(368_640, 0, '\xeb\x3c\x90MSDOS5.0\0\x02')],
    ['Apple II', filled(143_360, 0, '')],
    ['blank', filled(256_256, 0, '')],
    ['over 4 MB', new Uint8Array(MOST_IMAGE_BYTES + 1)],
  ])('%s', (name, image) => {
    expect(isDisketteImage(image, 'disk.dsk')).toBe(true);
    expect(() => readDisketteImage(image)).toThrow(name);
  });
});

test('an image is known by its contents, and data is not taken for one', () => {
  expect(mayBeDisketteImage('unnamed', 512_512)).toBe(true);
  expect(mayBeDisketteImage('big.dat', 600_000)).toBe(false);
  expect(isDisketteImage(sound().slice(0, 50_000), 'unnamed')).toBe(true);
  expect(isDisketteImage(new Uint8Array(256_256), 'records.dat')).toBe(false);
  expect(isDisketteImage(toBytes('1,2,3'), 'sprite.img')).toBe(false);
});
