import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { damaged, holds } from '../../../test/support/property.ts';
import { toBytes, toText } from '../bytes.ts';
import { makePromImage } from './baprom.ts';
import { readHex, writeHex } from './intel-hex.ts';
import { checksumOf, joinRecords, LARGEST_MODULE_FILE, ModuleError } from './load-module.ts';
import { readObjectFile, writeObjectFile } from './object-file.ts';
import { isModule, readModule } from './read-module.ts';

const segments = fc.array(
  fc.record({ address: fc.nat(0xf000), bytes: fc.uint8Array({ minLength: 1, maxLength: 1500, size: 'max' }) }),
  { maxLength: 3 },
);
const start = fc.option(fc.nat(0xffff), { nil: undefined });

function record(type: number, ...body: number[]): number[] {
  const bytes = [type, body.length + 1, 0, ...body];
  return [...bytes, checksumOf(bytes)];
}

function expectResultOrClearError(file: Uint8Array): void {
  let module;
  try {
    module = readModule(file);
  } catch (error) {
    expect(error).toBeInstanceOf(ModuleError);
    return;
  }
  for (const { address, bytes } of module.segments) expect(address + bytes.length).toBeLessThanOrEqual(0x10000);
}

describe('Intel HEX', () => {
  const SAMPLE = ':03E000006069C98B\r\n:00000001FF\r\n';
  const routine = { address: 0xe000, bytes: Uint8Array.of(0x60, 0x69, 0xc9) };

  test('is written in the standard form', () => expect(writeHex([routine])).toBe(SAMPLE));

  test('is read in lower case, after a symbol table, with padding and a start address', () => {
    const text = '0 START 0E000H\n$\n\0\0:03e000006069c98b\n:00E000011F\x1a\x1a';
    expect(isModule(toBytes(text))).toBe(true);
    expect(readHex(text)).toEqual({ segments: [routine], start: 0xe000 });
  });

  test.each([
    ['an empty data record', `:0000000000\n${SAMPLE}`],
    ['comments with colons', `; Made at 12:30\nNote: version 2\n;:0100000076FF\n${SAMPLE.replace('8B', '8B ; a: b')}`],
    ['a segment within the 64K', ':020000020E00EE\n:030000006069C96B\n:00000001FF'],
    ["an early assembler's end", `${SAMPLE.slice(0, 19)}:0000000000\r\n\x1a:03`],
  ])('is read whole with %s', (_, text) => expect(readHex(text)).toEqual({ segments: [routine] }));

  test.each([
    [':020000021000EC\n:00000001FF', 'extended address'],
    [`:0000000000\n${SAMPLE.slice(0, 19)}`, 'cut off'],
    [SAMPLE.replace('69', '68'), 'Line 1 has a wrong checksum'],
    [SAMPLE.replace('69', ''), 'Line 1 is not a whole'],
    [SAMPLE.slice(1), 'Line 1 has lost its colon'],
    [SAMPLE.slice(0, 19), 'cut off'],
    [':03FFFF006069C96D\n:00000001FF', 'does not fit in the 64K'],
    [':020000040001F9\n:00000001FF', 'extended address'],
    ['10 PRINT', 'not Intel HEX'],
    [' '.repeat(LARGEST_MODULE_FILE + 1), 'too large'],
  ])('refusal %# names its cause', (text, cause) => expect(() => readHex(text)).toThrow(cause));

  test('round-trips', () => {
    holds(
      fc.property(segments, (parts) => {
        expect(readHex(writeHex(parts)).segments).toEqual(joinRecords(parts));
      }),
    );
  });
});

describe('object files', () => {
  const header = record(2, 1, 65, 0, 0);
  const end = record(4, 0, 0, 0, 0);

  test("a debugger's records are passed over", () => {
    const file = Uint8Array.of(...header, ...record(0x12, 0, 1, 2), ...record(6, 0, 0, 0xe0, 0xc9), ...end);
    expect(readObjectFile(file)).toEqual({ segments: [{ address: 0xe000, bytes: Uint8Array.of(0xc9) }] });
  });

  test('the name of an external that nothing refers to does not make a module relocatable', () => {
    const file = Uint8Array.of(...header, ...record(0x18, 1, 65, 0), ...record(6, 0, 0, 0xe0, 0xc9), ...end);
    expect(readObjectFile(file).segments).toHaveLength(1);
  });

  test.each([
    [[...header, ...record(6, 1, 0, 0, 0xc9), ...end], 'relocatable'],
    [[...header, ...record(0x22, 3, 0, 0), ...end], 'relocatable'],
    [[...header.with(4, 66), ...end], 'byte 0 has a wrong checksum'],
    [[...header, ...record(6, 0, 0xff, 0xff, 1, 2), ...end], 'does not fit in the 64K'],
    [header, 'cut off'],
  ])('refusal %# names its cause', (file, cause) => expect(() => readObjectFile(Uint8Array.from(file))).toThrow(cause));

  test('round-trip', () => {
    holds(
      fc.property(segments, start, (parts, start) => {
        const file = writeObjectFile('M', { segments: parts, start });
        expect(readObjectFile(file)).toEqual({ segments: joinRecords(parts), start });
      }),
    );
  });
});

describe('any bytes give a result or a clear error', () => {
  test('random bytes, and records with good checksums but random contents', () => {
    const anyRecord = fc.tuple(fc.constantFrom(2, 4, 6, 6, 8, 14), fc.array(fc.constantFrom(0, 0, 1, 255)));
    const records = fc.array(anyRecord).map((all) => Uint8Array.from(all.flatMap(([t, body]) => record(t, ...body))));
    holds(fc.property(fc.oneof(fc.uint8Array(), records), expectResultOrClearError));
  });

  const sound = [{ address: 0xffc0, bytes: new Uint8Array(64).fill(7) }];
  test.each([
    ['HEX', toBytes(writeHex(sound))],
    ['object', writeObjectFile('M', { segments: sound })],
  ])('a damaged %s file', (_, file) => holds(fc.property(damaged(file), expectResultOrClearError)));
});

describe('BAPROM', () => {
  test('gives the text that SAVE ,A would, and an end mark', () => {
    const { address, bytes } = makePromImage('10 A=1:\vB=2\n\n20 END\n', 0xe000);
    expect([address, toText(bytes)]).toEqual([0xe000, '10 A=1:\n\r\0B=2\r\n20 END\r\n\x1a']);
  });

  test.each([
    ['10 END\nPRINT', 0, 'Line 2 of the text has no line number'],
    ['10 REM \x1a', 0, 'cannot read'],
    [`10 REM ${'X'.repeat(250)}`, 0, 'longer than 254'],
    ['10 END', 0xfffa, 'does not fit'],
    ['', 0, 'no program'],
  ])('refusal %# names its cause', (listing, address, cause) => {
    expect(() => makePromImage(listing, address)).toThrow(cause);
  });
});
