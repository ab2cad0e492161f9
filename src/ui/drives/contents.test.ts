import { expect, test } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';
import { toBytes } from '../../engine/bytes.ts';
import { MemoryDrives } from '../../engine/files/memory-drives.ts';
import { importProgram } from '../../storage/listing/import.ts';
import { asText, isProgram, prepareToList, titleOf } from './contents.ts';

function savedBothWays(keys) {
  const drives = new MemoryDrives();
  const basic = new TestConsole({}, { drives });
  basic.type(`${keys}SAVE "A"\nSAVE "B",A\n`);
  return { files: drives.read(0), listing: basic.machine.listing() };
}

test('a program in either format has a title, and downloads as text that imports unchanged', () => {
  const { files, listing } = savedBothWays('10 REM *** A title ***\n20 PRINT 1:{LF}PRINT 2\n');
  expect(files).toHaveLength(2);
  for (const file of files) {
    expect([isProgram(file), titleOf(file)]).toEqual([true, 'A title']);
    expect(importProgram(toBytes(asText(file.data))).program).toBe(listing);
  }
});

test('numbers are not taken for a program, nor binary data for text', () => {
  expect(isProgram({ name: 'SCORES', data: toBytes(' 10 \r\n 20 \r\n') })).toBe(false);
  expect(isProgram({ name: 'NAMES', data: toBytes(' 10 \r\nAPPLES\r\n') })).toBe(false);
  expect(asText(Uint8Array.of(0xff, 1, 2, 3))).toBeUndefined();
});

test("another BASIC's tokenised program is not offered to run, nor listed with our keywords", () => {
  const data = Uint8Array.from(Buffer.from('ff7a120a0091202248492200000000', 'hex'));
  expect([isProgram({ name: 'GW.BAS', data }), asText(data)]).toEqual([false, undefined]);
});

test.each(['mbasic5', 'mbasic4'])('a program saved on %s has a title, and lists with its own words', async (model) => {
  const drives = new MemoryDrives();
  new TestConsole({ model }, { drives }).type(`10 ' A title\n20 LPRINT &HFF;1.5\nSAVE "A"\nSAVE "B",A\n`);
  const files = drives.read(0);
  await prepareToList(files.map(({ data }) => data));
  expect(files.map((file) => [isProgram(file), titleOf(file), asText(file.data)])).toEqual(
    Array(2).fill([true, 'A title', "10 ' A title\n20 LPRINT &HFF;1.5\n"]),
  );
});

test('a protected program can be started, but shows nothing of itself', async () => {
  const drives = new MemoryDrives();
  new TestConsole({ model: 'mbasic5' }, { drives }).type('10 REM SECRET\nSAVE "A",P\n');
  const [file] = drives.read(0);
  await prepareToList([file.data]);
  expect([isProgram(file), titleOf(file), asText(file.data)]).toEqual([true, undefined, undefined]);
});
