import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyDiskette, described, diskFile, resultOrRefusal, sparseFile } from '../../../test/support/diskettes.ts';
import { damaged, holds } from '../../../test/support/property.ts';
import { toBytes } from '../../engine/bytes.ts';
import { filesOf } from '../../engine/files/diskette.ts';
import { writeContents } from './contents.ts';
import { decodeLink } from './decode.ts';
import { encodeLink } from './encode.ts';
import { seal } from './envelope.ts';
import { isLink, type Link, MOST_LINK_BYTES } from './link.ts';
import { decodeLinkOptions } from './options.ts';

const PROMS = [{ address: 0xe000, bytes: toBytes('10 END\r\n\x1a') }];
const LINK: Link = {
  program: '10 PRINT "HELLO"\n20 END',
  files: [
    { drive: 0, file: diskFile('WORDS.DAT', 'ONE\r\n', 4) },
    { drive: 3, file: sparseFile('BOOK', 5) },
  ],
  options: { embed: true, model: 'rmx', paced: true, baud: 1200, startAddress: 0xe000, proms: PROMS },
};

test('a link of version 1 opens', () => {
  const hash = readFileSync(new URL('fixtures/version-1.txt', import.meta.url), 'utf8').trim();
  const { program, drives, options, notes } = decodeLink(hash);
  expect([program, options, notes]).toEqual([LINK.program, LINK.options, []]);
  expect([drives[0], drives[3]]).toEqual(LINK.files.map(({ file }) => [file]));
});

test('a link gives back what went into it', () => {
  const anyProgram = fc.oneof(
    fc.string({ unit: 'grapheme-ascii' }),
    fc.uint8Array().map((bytes) => Uint8Array.of(0xff, ...bytes)),
  );
  holds(
    fc.property(anyProgram, anyDiskette, fc.nat(9), (program, diskette, drive) => {
      const files = filesOf(diskette).map((file) => ({ drive, file }));
      const hash = encodeLink({ program, files, options: {} });
      expect(hash).toMatch(/^#v1=[\w-]+$/);
      const opened = decodeLink(hash);
      expect([opened.program, described(opened.drives[drive])]).toEqual([program, described(filesOf(diskette))]);
    }),
    50,
  );
});

describe('a link that cannot be trusted', () => {
  const hash = encodeLink(LINK);

  test('is refused wherever it is cut', () => {
    for (let length = 1; length < hash.length; length++) {
      expect(() => decodeLink(hash.slice(0, length))).toThrow('cut off or damaged');
    }
  });

  test('is refused whichever character is wrong, though its options can still be read', () => {
    for (let at = hash.indexOf('v1=') + 3; at < hash.length - 1; at++) {
      const wrong = hash.slice(0, at) + (hash[at] === 'A' ? 'B' : 'A') + hash.slice(at + 1);
      expect(() => decodeLink(wrong)).toThrow('cut off or damaged');
      expect(decodeLinkOptions(wrong).embed).toBe(true);
    }
  });

  test('is refused if it is of a later version', () => {
    expect(() => decodeLink('#v2=abc')).toThrow('newer release');
  });

  test('is refused past 1 MB, when made and when opened', () => {
    const program = 'x'.repeat(MOST_LINK_BYTES);
    expect(() => encodeLink({ program, files: [], options: {} })).toThrow('at most 1 MB');
    expect(() => decodeLink(`#v1=${seal(new Uint8Array(16 * MOST_LINK_BYTES))}`)).toThrow('more than 1 MB');
    expect(() => decodeLink(`#program=${program}x`)).toThrow('more than 1 MB');
  });

  test('is refused if its files or PROMs do not fit the machine', () => {
    const files = [{ drive: 1, file: diskFile('BIG', 'x'.repeat(600_000)) }];
    expect(() => decodeLink(encodeLink({ ...LINK, files }))).toThrow('BIG cannot be put on :F1: (Disk full)');
    expect(() => decodeLink('#program=&prom=9942:00')).toThrow('cannot be plugged in');
  });

  test('opens or is refused, whatever it holds', () => {
    const contents = writeContents({ ...LINK, proms: PROMS });
    const words = fc.constantFrom('&', '=', '%', 'v1=', 'program=', 'prom=', 'baud=', 'start=', 'E000:', '10 END');
    const anyHash = fc.oneof(
      damaged(contents, 200).map((bytes) => `#v1=${seal(bytes)}`),
      fc.array(fc.oneof(words, fc.string({ unit: 'binary' }))).map((parts) => `#${parts.join('')}`),
    );
    holds(
      fc.property(anyHash, (hash) => {
        const result = resultOrRefusal(() => decodeLink(hash));
        if (typeof result === 'string') expect(result).toMatch(/^This link/);
        else expect(result.drives).toHaveLength(10);
      }),
      1000,
    );
  });
});

test('a link outlives being wrapped by mail, or followed by punctuation', () => {
  const hash = encodeLink({ ...LINK, options: {} });
  expect(decodeLink(`${hash.slice(0, 40)}%0D%0A${hash.slice(40)}).`).program).toBe(LINK.program);
});

describe('a link written by hand', () => {
  const listing = '10 A%=1+2\n20 PRINT "R&D";A%';

  test.each([
    ['encoded whole', `#program=${encodeURIComponent(listing)}`],
    ['encoded as little as can be', '#program=10%20A%=1+2%0A20%20PRINT%20%22R&D%22;A%'],
    ['encoded as a form', `#${new URLSearchParams({ program: listing })}`],
  ])('%s', (_, hash) => expect(decodeLink(hash).program).toBe(listing));

  test('takes every option, before or after the program', () => {
    const hash = '#embed=1&machine=RMX&program=&speed=8080&baud=1200&start=0E000H&prom=E000:313020454E440D0A1A';
    expect(decodeLink(hash).options).toEqual(LINK.options);
  });

  test('reports a bad option and what the importer skipped', () => {
    expect(decodeLink('#program=TITLE%0A10%20END&baud=300').notes.map(({ message }) => message)).toEqual([
      `The link's baud is "300", not 0 or 110 or 1200 or 9600, so it was ignored.`,
      'Skipped "TITLE": it has no line number.',
    ]);
  });
});

describe("the sender's set-up", () => {
  const options = { freshRandom: true, stringSpace: 0, memoryTop: 0xdfff, width: 0, baud: 1200 } as const;
  const fields = '#fresh-random&string-space=0&memory-top=DFFF&console-width=0&baud=1200';

  test('travels in the clear, ahead of the fields that every release knows', () => {
    const hash = encodeLink({ ...LINK, options });
    expect(hash.split('&v1=')[0]).toBe(fields);
    expect(decodeLink(hash).options).toEqual(options);
  });

  test.each(['string-space=-1', 'string-space=65536', 'string-space', 'console-width=7', 'memory-top=10000'])(
    'is passed over with a note if it says %s',
    (field) => {
      const { options, notes } = decodeLink(`#program=&${field}`);
      expect([options, notes.length]).toEqual([{}, 1]);
    },
  );

  test('takes nothing from a listing that was written before it', () => {
    expect(decodeLink('#program=10%20REM%20a&width=2&top=1&random').program).toBe('10 REM a&width=2&top=1&random');
  });
});

test('a link carries a terminal that was chosen, and leaves a guess to be made again', () => {
  const [chosen, guessed] = (['h19', 'auto'] as const).map((terminal) =>
    encodeLink({ ...LINK, options: { terminal } }),
  );
  expect([chosen, guessed].map((hash) => decodeLink(hash).options)).toEqual([{ terminal: 'h19' }, {}]);
  expect(decodeLink('#program=&terminal=vt220').notes[0].message).toContain('adm3a or h19');
});

test('other fragments are not links', () => {
  expect(['', '#', '#help', '#programming'].filter(isLink)).toEqual([]);
  expect(['#v1=a', '#v9', '#program=', '#embed&v1=a', '#machine=rmx'].every(isLink)).toBe(true);
});
