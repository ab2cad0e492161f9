import { describe, expect, test } from 'vitest';
import { TestConsole } from '../../../../../test/support/console.ts';
import { toBytes, toText } from '../../../bytes.ts';
import { filesOf } from '../../../files/diskette.ts';
import { MemoryDrives } from '../../../files/memory-drives.ts';
import { readHex, writeHex } from '../../../prom/intel-hex.ts';
import { writeObjectFile } from '../../../prom/object-file.ts';

const FILES = { 'A.BAS': '10 PRINT 1\r\n', 'B.BAS': '', CCCCCC: 'C\r\n' };

/** A machine at the `-` prompt, with files on :F1:. */
function start(files: Record<string, string> = FILES) {
  const diskette = Object.entries(files).map(([name, text]) => ({ name, attributes: 0, data: toBytes(text) }));
  const drives = new MemoryDrives({ 1: diskette });
  const basic = new TestConsole({}, { drives });
  basic.type('EXIT\n');
  return {
    basic,
    /** The lines printed after the command's echo and before the next prompt. */
    ask: (keys: string) => basic.type(`${keys}\n`).split('\r\n').slice(1, -1),
    on: (drive: number) =>
      Object.fromEntries(filesOf(drives.read(drive)).map((file) => [file.name, toText(file.data)])),
  };
}

describe("the utilities, in ISIS-II 4.3's wording", () => {
  test('ATTRIB and DIR', () => {
    const { ask } = start();
    expect(ask('attrib :f1:*.bas w1 s1')).toEqual([
      '      FILE        CURRENT ATTRIBUTES',
      ' :F1:A.BAS                WS',
      ' :F1:B.BAS                WS',
    ]);
    expect(ask('DIR 1')).toEqual([
      'DIRECTORY OF :F1:',
      'NAME  .EXT  BLKS   LENGTH ATTR      NAME  .EXT  BLKS   LENGTH ATTR',
      'A     .BAS     2       12 WS        B     .BAS     1        0 WS  ',
      'CCCCCC         2        3           ',
      '                                  5',
      '114/4004 BLOCKS USED',
    ]);
    expect(ask('DIR FOR :F1:?.* F O').slice(1, -1)).toEqual(['A     .BAS', 'B     .BAS']);
  });

  test('COPY with wildcards, to a device, and of several files into one', () => {
    const { ask, on } = start();
    expect(ask('COPY :F1:*.BAS TO :F2:*.BAK')).toEqual([
      'COPIED :F1:A.BAS TO :F2:A.BAK',
      'COPIED :F1:B.BAS TO :F2:B.BAK',
    ]);
    expect(ask('COPY :F1:CCCCCC TO :CO:')).toEqual(['C', 'COPIED :F1:CCCCCC TO :CO:']);
    ask('COPY :F1:* TO :F2:');
    expect(ask('COPY :F1:CCCCCC,:F1:A.BAS TO :F2:Y')[0]).toBe('APPENDED :F1:CCCCCC TO :F2:Y');
    expect(on(2)).toEqual({ 'A.BAK': FILES['A.BAS'], 'B.BAK': '', CCCCCC: 'C\r\n', Y: 'C\r\n10 PRINT 1\r\n' });
  });

  test('COPY with T ends each line in CR LF', () => {
    const { ask, on } = start({ A: 'a\nb\r\n' });
    ask('COPY :F1:A TO B T');
    expect(on(0)).toEqual({ B: 'a\r\nb\r\n' });
  });

  test('COPY and RENAME ask before they replace', () => {
    const { ask, on } = start();
    expect(ask('COPY :F1:CCCCCC TO :F1:A.BAS\nN')).toEqual([':F1:A.BAS FILE ALREADY EXISTS', 'DELETE? N']);
    expect(on(1)).toEqual(FILES);
    expect(ask('RENAME :F1:CCCCCC TO :F1:A.BAS\nY')).toEqual([' :F1:A.BAS, ALREADY EXISTS, DELETE? Y']);
    expect(on(1)).toEqual({ 'A.BAS': 'C\r\n', 'B.BAS': '' });
  });

  test('COPY leaves a protected file, and ? does not stand for nothing', () => {
    const { ask } = start();
    ask('ATTRIB :F1:B.BAS W1');
    expect(ask('COPY :F1:A.BAS TO :F1:B.BAS B')).toEqual([
      ' :F1:B.BAS, WRITE PROTECTED',
      'WRITE PROTECTED FILE ENCOUNTERED',
    ]);
    expect(ask('COPY :F1:A?.BAS TO :F2:')).toEqual([' :F1:A?.BAS, NO SUCH FILE']);
  });

  test('DELETE goes on past what it cannot delete', () => {
    const { ask, on } = start();
    ask('ATTRIB :F1:A.BAS W1');
    expect(ask('DELETE Z,:F1:*.BAS')).toEqual([
      ' :F0:Z, NO SUCH FILE',
      ' :F1:A.BAS, WRITE PROTECTED',
      ' :F1:B.BAS, DELETED',
    ]);
    expect(Object.keys(on(1))).toEqual(['A.BAS', 'CCCCCC']);
  });

  test.each([
    ['FOO', 'FOO, NO SUCH FILE'],
    ['ABCDEFGH', 'ABCDEFGH, BAD FILENAME'],
    ['DIR 1 Q', ' Q, UNRECOGNIZED SWITCH'],
    ['DELETE TOOLONGNAME', ' TOOLONGNAME, INCORRECTLY SPECIFIED FILE'],
    ['DELETE :LP:', ' :LP:, NON-DISK DEVICE'],
    ['RENAME :F1:CCCCCC TO Q', ' Q, NOT ON SAME DISK'],
    ['COPY :F1:CCCCCC :F2:Z', ' :F2:Z, INVALID SYNTAX'],
    ['COPY :F1:CCCCCC TO :CI:', ' :CI:, ILLEGAL ACCESS MODE TO OPEN'],
  ])('%s is refused', (command, message) => {
    const { ask, on } = start();
    expect([ask(command), on(1)]).toEqual([[message], FILES]);
  });
});

describe('BASIC', () => {
  test('runs a file below MEMTOP', () => {
    const lines = start().ask('BASIC :F1:A.BAS MEMTOP(0C000H)');
    expect(lines).toEqual(['ISIS-II BASIC-80, V1.1', '9801 Bytes free', ' 1 ', 'Ok']);
  });

  test('goes back to ISIS-II if the file is missing', () => {
    expect(start().basic.type('BASIC NONE\n')).toMatch(/File not found\r\n-$/);
  });
});

describe('8080 code', () => {
  // MOV H,B; MOV L,C; DAD H; RET
  const segments = [{ address: 0xe000, bytes: Uint8Array.of(0x60, 0x69, 0x29, 0xc9) }];
  const hex = writeHex(segments);
  const files = { 'R.HEX': hex, 'R.LD': toText(writeObjectFile('R', { segments })), BAD: hex.replace('69', '68') };

  test.each([':F1:R.HEX', ':F1:R.LD', 'DEBUG :F1:R.LD', 'HEXOBJ :F1:R.HEX TO X\nX'])('%s loads it for USR', (keys) => {
    const { ask } = start(files);
    expect(ask(`${keys}\nBASIC MEMTOP(0E000H)\n10 DEFUSR=0E000H:?USR(21)\nRUN`).slice(-2)).toEqual([' 42 ', 'Ok']);
  });

  test('a wrong checksum loads nothing', () => {
    const { ask, basic } = start(files);
    expect(ask(':F1:BAD')).toEqual([' :F1:BAD, LINE 1 HAS A WRONG CHECKSUM']);
    expect(basic.machine.memorySnapshot()[0xe000]).toBe(0);
  });

  test('a main program runs until it asks ISIS-II to exit', () => {
    // MVI C,'!'; CALL CO; MVI C,9; CALL 40H
    const bytes = Uint8Array.of(0x0e, 0x21, 0xcd, 0x09, 0xf8, 0x0e, 9, 0xcd, 0x40, 0);
    const MAIN = toText(writeObjectFile('M', { segments: [{ address: 0x3680, bytes }], start: 0x3680 }));
    expect(start({ MAIN }).basic.type(':F1:MAIN\n')).toBe(':F1:MAIN\r\n!-');
  });

  test('BASIC works after a file has overwritten all of its memory', () => {
    const ALL = writeHex([{ address: 0x3000, bytes: new Uint8Array(0xc000).fill(0xaa) }]);
    expect(start({ ALL }).ask(':F1:ALL\nBASIC\n10 DIM A(2):PRINT A(1)+1\nRUN').slice(-2)).toEqual([' 1 ', 'Ok']);
  });

  test('BAPROM makes an image that PRUN runs', () => {
    const { ask, on } = start();
    ask('BAPROM :F1:A.BAS TO P.HEX CODE(0E000H)');
    expect(readHex(on(0)['P.HEX']).segments).toEqual([{ address: 0xe000, bytes: toBytes('10 PRINT 1\r\n\x1a') }]);
    expect(ask('P.HEX\nBASIC MEMTOP(0E000H)\nPRUN 0E000H').slice(-2)).toEqual([' 1 ', 'Ok']);
  });
});
