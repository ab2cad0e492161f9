import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { cpmImage } from '../../../test/support/cpm-image.ts';
import { diskFile } from '../../../test/support/diskettes.ts';
import { damaged, holds } from '../../../test/support/property.ts';
import { toBytes, toText } from '../../engine/bytes.ts';
import type { Diskette } from '../../engine/files/diskette.ts';
import { writeBackup } from '../backup/write.ts';
import { FormatError } from '../format-error.ts';
import { zipEntries } from '../zip/entries.ts';
import { openFolder, openZip } from './bundle.ts';
import { sortSources } from './sort.ts';

const zipOf = (files: Record<string, string>, level: 0 | 6 = 6) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, toBytes(text)])), { level });

async function arrive(zip: Uint8Array, diskette: Diskette = []) {
  const bundle = openZip(zip);
  const sorted = await sortSources('sources' in bundle ? bundle.sources : [], diskette);
  return {
    ...sorted,
    files: Object.fromEntries(sorted.accepted.map(({ file }) => [file.name, toText(file.data)])),
    refused: [...sorted.unfitted, ...sorted.unreadable].map(({ source, reason }) => `${source.path}: ${reason}`),
  };
}

test('a listing is cleaned and its original kept, and all else arrives unchanged', async () => {
  const others = {
    'TOKENS.BAS': '\xff\xfe\x61\x0a\0\x91\0\0\0\x1a\n',
    'SECRET.BAS': '\xfe\xd0\xa9\n\x31\x41\x1a\xbd\x59\x7c',
    RECORDS: '\x01\x81\n\0\0\x1a'.padEnd(128, '\0'),
    'SCORES.DAT': '1,2\n3,4\n',
  };
  const { files, accepted } = await arrive(zipOf({ 'games/startrek.bas': '10 END\n', ...others, '__MACOSX/._a': 'x' }));
  expect(files).toEqual({ 'STARTREK.BAS': '10 END\r\n', ...others });
  expect(accepted.flatMap(({ original }) => (original ? toText(original) : []))).toEqual(['10 END\n']);
});

test('no two files take one name, and none takes the name of another', async () => {
  const { files } = await arrive(zipOf({ 'a/x': 'A', 'b/x': 'B', x2: 'C', 'f1/long names': 'D', longname: 'E' }));
  expect(files).toEqual({ X: 'A', X3: 'B', X2: 'C', LONGNAM2: 'D', LONGNAME: 'E' });
});

test('programs go first when not all fit, and the rest are named', async () => {
  const programs = Object.fromEntries(Array.from({ length: 195 }, (_, i) => [`p${i}.bas`, '10 END\r\n']));
  const zip = zipOf({ 'a.com': 'X', 'big.bas': 'X'.repeat(600_000), ...programs });
  const { accepted, refused } = await arrive(zip, [diskFile('OLD', '')]);
  expect(accepted).toHaveLength(195);
  expect(refused).toEqual([
    expect.stringMatching(/^big.bas: It is too big/),
    'a.com: A drive holds at most 196 files.',
  ]);
});

test('a diskette image in a zip is opened', async () => {
  const { images } = await arrive(zipSync({ 'a.dsk': cpmImage([{ name: 'GAME    BAS', text: '10 END' }]) }));
  expect(images).toMatchObject([{ files: [{ name: 'GAME.BAS' }] }]);
});

test('zip64 is read', async () => {
  const zip = Buffer.from(
    'UEsDBC0AAAAIAAAAIQDrMs30//////////8FABQAYS5iYXMBABAABwAAAAAAAAAJAAAAAAAAADM0UHD1c+ECAFBLAQItAy0AAAAI' +
      'AAAAIQDrMs30//////////8FABQAAAAAAAAAAACAAQAAAABhLmJhcwEAEAAHAAAAAAAAAAkAAAAAAAAAUEsGBiwAAAAAAAAALQAt' +
      'AAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAEcAAAAAAAAAQAAAAAAAAABQSwYHAAAAAIcAAAAAAAAAAQAAAFBLBQYAAAAA////////' +
      '////////AAA=',
    'base64',
  );
  expect((await arrive(zip)).files).toEqual({ 'A.BAS': '10 END\r\n' });
});

test.each([
  ['damage', 'PAYLOAD', 'PAYLOAF', 'damaged in the zip'],
  ['a password', /PAYLOAD(.*?PK\x01\x02.{4})\0/s, 'PAYLOAF$1\x01', 'a password'],
  ['an old compression', /(PK\x01\x02.{6})\0/s, '$1\x06', 'unusual kind of compression'],
])('a file with %s is named, and the others arrive', async (_, sound, spoiled, reason) => {
  const { files, refused } = await arrive(toBytes(toText(zipOf({ A: 'PAYLOAD', B: 'OK' }, 0)).replace(sound, spoiled)));
  expect([files, refused]).toEqual([{ B: 'OK' }, [expect.stringContaining(reason)]]);
});

test('a zip of too many files is refused', () => {
  const crowd = Object.fromEntries(Array.from({ length: 10_001 }, (_, i) => [`a${i}`, '']));
  expect(() => openZip(zipOf(crowd, 0))).toThrow('over 10,000 files');
});

test('a backup is known, zipped or unpacked, and keeps its odd names', async () => {
  const diskette = [{ ...diskFile('a/b.c', 'X', 4), shortName: 'AB2.C' }, diskFile('CON', 'Y')];
  const zip = writeBackup([diskette]);
  const sources = Object.entries(unzipSync(zip)).map(([path, data]) => ({ path, size: 1, read: async () => data }));
  const bundle = { backup: { drives: new Map([[0, diskette]]), notes: [] } };
  expect([openZip(zip), await openFolder(sources)]).toEqual([bundle, bundle]);
});

test('any damage gives the right bytes or a reason', () => {
  const files = { A: 'ONE '.repeat(50), B: 'TWO', C: '' };
  holds(
    fc.property(damaged(zipOf(files)), (zip) => {
      try {
        for (const entry of zipEntries(zip)) {
          const bytes = entry.read();
          if (bytes) expect(Object.values(files)).toContain(toText(bytes));
        }
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
      }
    }),
  );
});
