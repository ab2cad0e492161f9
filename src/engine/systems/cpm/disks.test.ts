import { describe, expect, test } from 'vitest';
import { TestConsole } from '../../../../test/support/console.ts';
import { toBytes, toText } from '../../bytes.ts';
import { Attribute, CAPACITY_BLOCKS, type Diskette, filesOf } from '../../files/diskette.ts';
import { MemoryDrives } from '../../files/memory-drives.ts';

class TestDrives extends MemoryDrives {
  isBroken = false;
  commits = 0;

  override update(drive: number, change: (diskette: Diskette) => Diskette): void {
    if (this.isBroken) throw new Error('the store is gone');
    super.update(drive, change);
    this.commits++;
  }

  /** Each file of A:, up to its end mark. */
  texts() {
    return Object.fromEntries(filesOf(this.read(0)).map(({ name, data }) => [name, toText(data).split('\x1a')[0]]));
  }
}

describe.each(['mbasic5', 'mbasic4'] as const)('%s', (model) => {
  function start(files: Record<string, string> = {}, { attributes = 0, host = {}, exactText = false } = {}) {
    const drives = new TestDrives([
      Object.entries(files).map(([name, text]) => ({ name, attributes, data: toBytes(text) })),
    ]);
    const said = [];
    const onEvent = (event) => void ((event.text ?? event.detail) && said.push(event.text ?? event.detail));
    return { drives, said, basic: new TestConsole({ model, exactText }, { drives, onEvent, ...host }) };
  }

  test('a file is replaced by one commit at CLOSE, in whole sectors, though another number reads it meanwhile', () => {
    const { basic, drives } = start({ A: 'OLD' });
    basic.type('OPEN "O",1,"A":FOR I=1 TO 100:PRINT#1,"NEW";:NEXT\n');
    expect(basic.type('OPEN "I",2,"A":PRINT INPUT$(4,2):CLOSE 2\n')).toContain('\r\nNEWN\r\n');
    expect(drives.texts()).toEqual({ A: 'OLD' });
    basic.type('CLOSE\n');
    expect([drives.commits, drives.texts(), drives.read(0)[0].data.length]).toEqual([1, { A: 'NEW'.repeat(100) }, 384]);
  });

  test('open files are stored at rest, and the host keeps the file that one replaces', () => {
    const kept = [];
    const { basic, drives } = start(
      { S: 'OLD' },
      { host: { keepFile: (_, file) => void kept.push(toText(file.data)) } },
    );
    basic.type('10 OPEN "O",1,"S":PRINT#1,"A":OPEN "R",2,"R":PUT 2:INPUT X\nRUN\n');
    expect([kept, drives.texts()]).toEqual([['OLD'], { S: 'A\r\n', R: '\0'.repeat(128) }]);
  });

  test('a refused file stays open, is named as CP/M would, and gets one end mark when CLOSE is tried again', () => {
    const { basic, drives, said } = start();
    drives.isBroken = true;
    expect(basic.type('OPEN "O",1,"A":PRINT#1,"KEPT";:CLOSE\n')).toContain('Disk I/O error');
    expect(said).toEqual([expect.stringMatching(/^Drive A: failed: the store is gone A is still open/)]);
    drives.isBroken = false;
    basic.type('CLOSE\n');
    expect(toText(drives.read(0)[0].data)).toBe('KEPT\x1a'.padEnd(128, '\0'));
  });

  test('a refused SAVE or KILL leaves an open file of that name its contents', () => {
    const { basic, drives } = start();
    drives.isBroken = true;
    basic.type('OPEN "O",1,"A":FOR I=1 TO 50:PRINT#1,"KEPT";:NEXT\nSAVE "A."\nKILL "A"\n');
    drives.isBroken = false;
    basic.type('CLOSE\n');
    expect(drives.texts()).toEqual({ A: 'KEPT'.repeat(50) });
  });

  test.each([
    'OPEN "O",1,"A.BAS"',
    'SAVE "A"',
    'KILL "?.BAS"',
    'NAME "A.BAS" AS "B"',
    'OPEN "R",1,"A.BAS":GET 1:PUT 1',
  ])('write-protection holds against %s', (line) => {
    const { basic, drives } = start({ 'A.BAS': 'SAFE' }, { attributes: Attribute.writeProtect });
    expect(basic.type(`${line}\nCLOSE\n`)).toContain('Bad file mode');
    expect(drives.texts()).toEqual({ 'A.BAS': 'SAFE' });
  });

  test('a full drive gives Disk full, and what fitted is kept', () => {
    const { basic, drives } = start({ BIG: 'X'.repeat((CAPACITY_BLOCKS - 66) * 128) });
    expect(basic.type('OPEN "O",1,"A":FOR I=1 TO 999:PRINT#1,"1234";:NEXT\n')).toContain('Disk full');
    expect(basic.type('CLOSE\n')).toBe('CLOSE\r\nOk\r\n');
    expect(drives.texts().A).toBe('1234'.repeat(96));
    expect(basic.type('SAVE "P"\n')).toContain('Disk full');
  });

  test('a faulty SAVE and a name with a wildcard destroy nothing', () => {
    const { basic, drives } = start({ 'A.BAS': 'SAFE' });
    basic.type('SAVE "A",X\nSAVE "?"\nOPEN "O",1,"??.BAS":CLOSE\n');
    expect(drives.texts()['A.BAS']).toBe('SAFE');
  });

  test('J: is the last drive', () => {
    const { basic, drives, said } = start();
    expect(basic.type('SAVE "J:P"\nSAVE "K:P"\n')).toBe('SAVE "J:P"\r\nOk\r\nSAVE "K:P"\r\nBad file name\r\nOk\r\n');
    expect([drives.read(9)[0].name, said]).toEqual(['P.BAS', ['There is no drive K: here, only A: to J:.']]);
  });

  test('output follows a file that is renamed while open, and leaves the old name free', () => {
    const { basic, drives, said } = start();
    basic.type('OPEN "O",1,"A":FOR I=1 TO 50:PRINT#1,"OLD";:NEXT:NAME "A" AS "B":PRINT#1,"NEW";\n');
    expect(drives.texts()).toEqual({ B: `${'OLD'.repeat(50)}NEW` });
    basic.type('OPEN "O",2,"A":PRINT#2,"OTHER";:NAME "B" AS "C":FOR I=1 TO 50:PRINT#1,"END";:NEXT:CLOSE\n');
    expect([drives.texts(), said]).toEqual([{ A: 'OTHER', C: `${'OLD'.repeat(50)}NEW${'END'.repeat(50)}` }, []]);
  });

  test('records follow a renamed file too', () => {
    const { basic, drives } = start();
    basic.type('OPEN "R",1,"A":FIELD 1,128 AS F$:LSET F$="1":PUT 1:NAME "A" AS "B":LSET F$="2":PUT 1:CLOSE\n');
    expect(drives.texts()).toEqual({ B: '1'.padEnd(128) + '2'.padEnd(128) });
  });

  test.each([
    ['KILL "A"', false],
    ['NAME "A" AS "B"', true],
  ])('output that goes nowhere after %s is reported once (exact: %s)', (statement, exactText) => {
    const { basic, said } = start({}, { exactText });
    basic.type(`OPEN "O",1,"A":${statement}:FOR I=1 TO 99:PRINT#1,"LOST":NEXT:CLOSE\n`);
    expect(said).toEqual([expect.stringContaining('A:A was renamed or killed while open')]);
  });

  test('LF ends a line of a program and of data, unless text is exact', () => {
    const files = { 'P.BAS': '10 OPEN "I",1,"D"\n20 LINE INPUT#1,A$:PRINT LEN(A$)\n', D: 'AB\nC\n' };
    expect(start(files).basic.type('RUN "P"\n')).toContain('\r\n 2 \r\n');
    const { basic } = start(files, { exactText: true });
    expect(basic.type('OPEN "I",1,"D":LINE INPUT#1,A$:PRINT LEN(A$)\n')).toContain('\r\n 5 \r\n');
  });

  test('the stale bytes after the end mark of its own listing cause no notice', () => {
    const { basic, said } = start();
    basic.type('10 REM A LONGER LINE\nSAVE "A",A\n10 END\nSAVE "B",A\nLOAD "B"\n');
    expect([basic.machine.listing(), said]).toEqual(['10 END', []]);
  });
});
