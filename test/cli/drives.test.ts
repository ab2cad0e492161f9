import { chmodSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { toBytes } from '../../src/engine/bytes.ts';
import { readDisketteImage } from '../../src/storage/images/read.ts';
import { writeDisketteImage } from '../../src/storage/images/write.ts';
import { readCallScript } from '../support/call-script.ts';
import { cpmImage } from '../support/cpm-image.ts';
import { diskFile } from '../support/diskettes.ts';
import { isPosix } from '../support/platform.ts';
import { useCommand } from './command.ts';

const basic80 = useCommand();
const typeAt = (drive: string, ...lines: string[]) => basic80.run(`--drive 0=${drive}`, lines.join('\n'));
const writing = (name: string, text = 'NEW') => `OPEN "O",1,"${name}":PRINT#1,"${text}";:CLOSE`;
const namesIn = (directory: string) =>
  directory.match(/^\w+ *\.\w*(?= +\d)/gm)?.map((name) => name.replaceAll(' ', ''));

describe('a folder as a drive', () => {
  test('is made if need be, and holds what BASIC wrote and nothing else', () => {
    typeAt('d', writing('A'), writing('B'), writing('C'), 'KILL "A"', 'RENAME "B" TO "D.TXT"', 'ATTRIB "C","S1I1"');
    expect([basic80.list('d'), basic80.read('d/D.TXT')]).toEqual([['C', 'D.TXT'], 'NEW']);
  });

  test('keeps slots and attributes for the run', () => {
    const { stdout } = typeAt(
      'd',
      ...['Z', 'Y', 'X'].map((name) => writing(name)),
      'KILL "Z"',
      writing('W'),
      'ATTRIB "Y","I1"',
      'DIR',
    );
    expect(namesIn(stdout)).toEqual(['W.', 'X.']);
  });

  test('keeps write-protection between runs', () => {
    typeAt('d', writing('A'), 'ATTRIB "A","W1"');
    expect(typeAt('d', 'KILL "A"').stdout).toContain('Bad file mode');
    typeAt('d', 'ATTRIB "A","W0"', 'KILL "A"');
    expect(basic80.list('d')).toEqual([]);
  });

  test.runIf(isPosix)('writes to a lower-case file under its own name and mode', () => {
    basic80.write('d/notes.txt', 'OLD');
    chmodSync(basic80.path('d/notes.txt'), 0o600);
    typeAt('d', writing('NOTES.TXT'));
    expect([basic80.list('d'), basic80.read('d/notes.txt')]).toEqual([['notes.txt'], 'NEW']);
    expect(statSync(basic80.path('d/notes.txt')).mode & 0o777).toBe(0o600);
  });

  test('shows long names shortened, and protects those files', () => {
    basic80.write('d/report-final.txt', 'PRECIOUS');
    basic80.write('d/report-older.txt', '10 PRINT 6*7\r\n');
    const { stdout } = typeAt('d', 'DIR', writing('REPORT.TXT'), 'RUN "REPOR2.TXT"');
    expect(stdout).toMatch(/REPORT\.TXT[^]*Bad file mode[^]* 42/);
    expect(basic80.read('d/report-final.txt')).toBe('PRECIOUS');
  });

  test('protects a name of 8.3 too, until ATTRIB says otherwise', () => {
    basic80.write('d/reports.txt', 'OLD');
    expect(typeAt('d', writing('REPORT.TXT')).stdout).toContain('Bad file mode');
    typeAt('d', 'ATTRIB "REPORT.TXT","W0"', writing('REPORT.TXT'));
    expect([basic80.list('d'), basic80.read('d/reports.txt')]).toEqual([['reports.txt'], 'NEW']);
  });

  test("makes no file with the name of one of Windows's devices", () => {
    typeAt('d', writing('CON'), writing('B', '10 PRINT 6*7'), 'RENAME "B" TO "AUX.BAS"');
    expect(basic80.list('d')).toEqual(['AU%58.BAS', 'CO%4E']);
    expect(typeAt('d', 'RUN "AUX.BAS"').stdout).toContain(' 42');
  });

  test('reads LF line ends like CR LF, except under --raw, and leaves the file alone', () => {
    basic80.write('d/D', '1,2\n3,4\n');
    const reading = 'OPEN "I",1,"D":INPUT#1,A,B,C,D:PRINT A+B+C+D';
    expect(typeAt('d', reading).stdout).toContain(' 10 ');
    expect(basic80.run('--raw --drive 0=d', `${reading}\r`).stdout).toContain('Input past end');
    expect(basic80.read('d/D')).toBe('1,2\n3,4\n');
  });

  test('names a file that is too big, and does not overwrite it', () => {
    basic80.write('d/BIG', 'x'.repeat(600_000));
    const { stdout, stderr } = typeAt('d', writing('BIG'));
    expect([stdout, stderr]).toEqual([
      expect.stringContaining('Bad file mode'),
      expect.stringContaining('left out BIG'),
    ]);
    expect(basic80.read('d/BIG')).toHaveLength(600_000);
  });

  test.runIf(isPosix)('neither reads nor writes outside it, by name or by link', () => {
    basic80.write('SECRET', '10 PRINT "LEAKED"\r\n');
    basic80.write('d/SUB/A', '');
    symlinkSync('../SECRET', basic80.path('d/LINK'));
    symlinkSync('../MADE', basic80.path('d/DANGLE'));
    const names = ['../SECRET', basic80.path('SECRET'), '..\\SECRET', '..', 'SUB/../../SECRET', 'LINK', 'DANGLE'];
    const { stdout } = typeAt('d', ...names.flatMap((name) => [`RUN "${name}"`, writing(name), `KILL "${name}"`]));
    expect(stdout).not.toContain('LEAKED');
    expect([basic80.list('.'), basic80.list('d')]).toEqual([
      ['SECRET', 'd'],
      ['DANGLE', 'LINK', 'SUB'],
    ]);
    expect(basic80.read('SECRET')).toContain('LEAKED');
  });

  test('sees what another program does to it', async () => {
    basic80.write('d/P', '10 PRINT "FIRST"\r\n');
    const running = basic80.start('--drive 0=d');
    running.child.stdin.write('RUN "P"\n');
    await running.shows('FIRST');
    basic80.write('d/P', '10 PRINT "SECOND"\r\n');
    running.child.stdin.end('RUN "P"\n');
    await running.status;
    expect(running.stdout).toContain('SECOND');
  });

  test('gets a file that was still open when input ended', () => {
    typeAt('d', 'OPEN "O",1,"A":PRINT#1,"KEPT";');
    expect(basic80.read('d/A')).toBe('KEPT');
  });
});

describe('other drives', () => {
  test('are scratch, and say so', () => {
    expect([basic80.run('', 'SAVE "A"').stderr, basic80.list('.')]).toEqual([
      expect.stringContaining('--drive 0='),
      [],
    ]);
  });

  test('include the examples on :F9:', () => {
    expect(namesIn(basic80.run('', 'DIR 9').stdout)).toContain('PLOT.BAS');
  });
});

describe('an image as a drive', () => {
  test.each(['new.img', 'new.imd'])('%s is made, written and read again', (name) => {
    typeAt(name, writing('A'), 'ATTRIB "A","S1"');
    typeAt(name, writing('B', 'MORE'));
    const { files } = readDisketteImage(readFileSync(basic80.path(name)));
    expect(files).toEqual([diskFile('A', 'NEW', 2), diskFile('B', 'MORE')]);
  });

  test('one made elsewhere is read, and never changed', () => {
    const image = writeDisketteImage([diskFile('P', '10 PRINT 6*7\r\n')], { density: 'single' });
    image.set(toBytes('OTHER'), 25 * 128);
    basic80.write('old.img', image);
    const { stdout, stderr } = typeAt('old.img', 'RUN "P"', 'KILL "P"');
    expect([stdout, stderr]).toEqual([
      expect.stringMatching(/ 42[^]*Bad file mode/),
      expect.stringContaining('read-only'),
    ]);
    expect(readFileSync(basic80.path('old.img')).equals(image)).toBe(true);
  });

  test('a CP/M diskette is read under short names, and never changed', () => {
    const image = cpmImage([{ name: 'STARTREKBAS', text: '10 PRINT 6*7\r\n\x1a10 END' }]);
    basic80.write('cpm.dsk', image);
    expect(typeAt('cpm.dsk', 'RUN "STARTR.BAS"', 'SAVE "A"').stdout).toMatch(/ 42[^]*Bad file mode/);
    expect(readFileSync(basic80.path('cpm.dsk')).equals(image)).toBe(true);
  });

  test('a file that is no image is refused', () => {
    basic80.write('a.txt', 'TEXT');
    expect(typeAt('a.txt')).toMatchObject({ status: 2, stderr: expect.stringContaining('no ISIS-II directory') });
  });
});

test('an 8080 program runs from an image, and reads and writes a folder byte for byte', () => {
  const { files } = readCallScript('PROGRAM TOOL\nOPEN IN 1 0\nREAD 2 9\nOPEN OUT 2 0\nWRITE 3 "b\\n"');
  basic80.write('tools.img', writeDisketteImage([{ name: 'TOOL', attributes: 0, data: files.TOOL }]));
  basic80.write('d/in', 'a\n');
  const { stdout } = basic80.run('--raw --drive 0=d --drive 1=tools.img', 'EXIT\r:F1:TOOL\r');
  expect([stdout, basic80.read('d/OUT')]).toEqual([expect.stringContaining('READ 0002 0000 a\n\r\n'), 'b\n']);
});
