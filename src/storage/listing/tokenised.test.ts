import { expect, test } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';
import { toBytes, wordBytes } from '../../engine/bytes.ts';
import { MemoryDrives } from '../../engine/files/memory-drives.ts';
import { importFile, importProgram } from './import.ts';

/** Lines 10, 20... as Microsoft's BASICs link them in memory from `address`. */
function linked(head: number[], address: number, ...lines: string[]): Uint8Array {
  const stored = lines.flatMap((tokens, i) => {
    address += tokens.length + 5;
    return [...wordBytes(address), ...wordBytes(10 * (i + 1)), ...toBytes(tokens), 0];
  });
  return Uint8Array.from([...head, ...stored, 0, 0]);
}

function intelImage(listing: string): Uint8Array {
  const { machine } = new TestConsole();
  machine.setProgram(listing);
  return machine.programImage();
}

test.each([
  ['GW-BASIC', linked([0xff], 0x126e, '\x82 I\xe7\x12 \xcc \x1c\x00\x01', '\x91 I')],
  ['GW-BASIC', linked([0xff], 0x126e, '\x91 "HI"')],
  ['GW-BASIC', toBytes('\xff\xff\xff\x0a\0\x91 "HI"\0\xff\xff\x14\0\x81\0\0\0\x1a')],
  ['GW-BASIC, saved protected', toBytes('\xfe\xd0\xa9\xbf\x54\xe2\x12\xbd\x59\x7c\x1a')],
  ['GW-BASIC, saved protected', toBytes('\xfe\xff\xa9\xbf\x54\xe2\x12\xbd\x59\x7c\x1a')],
  ['TRS-80 BASIC', linked([0xff], 0x6a46, '\xb2 "HI"', 'A\xd51')],
  ['TRS-80 BASIC', linked([0xd3, 0xd3, 0xd3, 0x41], 0x42e9, '\xb2 "HI"')],
  ['MSX BASIC', linked([0xff], 0x8001, '\x91 "HI"')],
  ['Commodore BASIC', linked([0x01, 0x08], 0x0801, '\x99 "HI"', '\x89 10')],
  ['Applesoft BASIC', linked([], 0x0801, '\xba"HI"')],
  ['Applesoft BASIC', linked([12, 0], 0x0801, '\xba"HI"')],
  ['BBC BASIC', toBytes('\r\0\x0a\x09\xf1"HI"\r\xff')],
])('a file of %s is named, and never read as a program', (dialect, bytes) => {
  const message = expect.stringContaining(`program of ${dialect}, which`);
  expect(importFile(bytes)).toEqual({ kind: 'foreign', data: bytes, notes: [{ message }] });
  expect(() => importProgram(bytes)).toThrow(dialect);
});

test.each([
  ['a program', '10 FOR I=1 TO 256\n20 NEXT'],
  ['an empty program', ''],
  ['one that starts like a UTF-16 mark', `10 REM${'*'.repeat(182)}`],
])("Intel's internal format is kept as it is: %s", (_, listing) => {
  const image = intelImage(listing);
  expect(importFile(image)).toEqual({
    kind: 'internal',
    data: image,
    machine: listing ? 'isis' : undefined,
    notes: [],
  });
});

test.each([
  ['V1.0', '\xff\xa9\x98\x0a\0\x91\0\0\0'],
  ['X021', '\xff\xa3\x98\x0a\0\x91\0\0\0'],
])("a file of Intel's %s is Intel's", (_, file) => {
  const { machine } = new TestConsole();
  machine.setProgram(importProgram(toBytes(file)).program);
  expect([importFile(toBytes(file)).kind, machine.listing()]).toEqual(['internal', '10 PRINT']);
});

test("LOAD names another BASIC's file beside the console, and says nothing of Intel's own", () => {
  const files = { GW: linked([0xff], 0x126e, '\x82 I\xe7\x12 \xcc \x13'), OWN: intelImage('10 FOR I=1 TO 2') };
  const drives = new MemoryDrives([Object.entries(files).map(([name, data]) => ({ name, data, attributes: 0 }))]);
  const notices = [];
  const onEvent = (event) => event.type === 'notice' && notices.push(event.text);
  new TestConsole({}, { drives, onEvent }).type('LOAD "OWN"\nLOAD "GW"\n');
  expect(notices).toEqual([expect.stringMatching(/^GW: .* of GW-BASIC, which/)]);
});

test('a cut-off internal file is said to be so', () => {
  const { kind, notes } = importFile(intelImage('10 END\n20 PRINT "HELLO"').slice(0, -6));
  expect([kind, notes]).toEqual([
    'internal',
    [{ message: 'The program is damaged. It is cut off after line 10.', isLoss: true }],
  ]);
});
