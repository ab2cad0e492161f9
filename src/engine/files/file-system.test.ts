import { describe, expect, test } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';
import { toBytes, toText } from '../bytes.ts';
import { ErrorCode } from '../errors.ts';
import type { MachineEvent } from '../host.ts';
import { type Diskette, filesOf } from './diskette.ts';
import { MemoryDrives } from './memory-drives.ts';

class TestDrives extends MemoryDrives {
  isBroken = false;
  /** The contents of :F0: after each commit. */
  readonly history: Record<string, string>[] = [];

  override update(drive: number, change: (diskette: Diskette) => Diskette): void {
    if (this.isBroken) throw new Error('the store is gone');
    super.update(drive, change);
    this.history.push(this.texts());
  }

  texts(): Record<string, string> {
    return Object.fromEntries(filesOf(this.read(0)).map(({ name, data }) => [name, toText(data)]));
  }
}

function start(files: Record<string, string> = {}, options = {}) {
  const diskette = Object.entries(files).map(([name, text]) => ({ name, attributes: 0, data: toBytes(text) }));
  const drives = new TestDrives({ 0: diskette });
  const events: MachineEvent[] = [];
  return { drives, events, basic: new TestConsole(options, { drives, onEvent: (event) => events.push(event) }) };
}

describe('a drive only ever holds whole files', () => {
  test('where the host keeps no old version, a sequential file is replaced by one commit, at CLOSE', () => {
    const { basic, drives } = start({ A: 'OLD' });
    basic.type('OPEN "O",1,"A":FOR I=1 TO 100:PRINT#1,"NEW";:NEXT\n');
    expect(drives.history).toEqual([]);
    basic.type('CLOSE 1\n');
    expect(drives.history).toEqual([{ A: 'NEW'.repeat(100) }]);
  });

  test("a random file's records are committed together, when the program waits or stops", () => {
    const { basic, drives } = start();
    basic.type('10 OPEN "R",1,"R":FIELD 1,128 AS A$:LSET A$="A":PUT 1:PUT 1:INPUT X:PUT 1\nRUN\n');
    expect(drives.history.map(({ R }) => R.length)).toEqual([256]);
    basic.type('0\nPRINT\n');
    expect(drives.history.map(({ R }) => R.length)).toEqual([256, 384]);
  });

  test('a batch run closes what its program left open', () => {
    const { basic, drives } = start({}, { batch: true });
    basic.machine.setProgram('10 OPEN "O",1,"A":PRINT#1,"KEPT"');
    basic.machine.start();
    basic.settle();
    expect(drives.texts()).toEqual({ A: 'KEPT\r\n' });
  });

  test("another machine's new file does not lose its slot to an open one", () => {
    const { basic, drives } = start();
    basic.type('10 OPEN "O",1,"MINE":PRINT#1,"1";\n20 GOTO 20\nRUN\n', 5);
    new TestConsole({}, { drives }).type('OPEN "O",1,"THEIRS":PRINT#1,"2";:CLOSE\n');
    basic.press('{^C}CLOSE\n');
    expect(drives.texts()).toEqual({ MINE: '1', THEIRS: '2' });
  });
});

describe('files left open are stored when BASIC comes to rest', () => {
  const WRITING = '10 OPEN "O",1,"S":PRINT#1,"A":OPEN "R",2,"R":PUT 2\n';

  test.each(['REM', 'STOP', 'ERROR 5', 'INPUT X', 'LINE INPUT X$', 'X$=INPUT$(1)', 'OPEN "I",3,":CI:":INPUT#3,X'])(
    'at %s',
    (statement) => {
      const { basic, drives } = start();
      basic.type(`${WRITING}20 ${statement}\nRUN\n`);
      expect(drives.texts()).toEqual({ S: 'A\r\n', R: expect.stringMatching(/^[^]{128}$/) });
    },
  );

  test('at a breakpoint', () => {
    const { basic, drives } = start();
    basic.machine.setBreakpoints([20]);
    basic.type(`${WRITING}20 END\nRUN\n`);
    expect([basic.machine.state, drives.texts().S]).toEqual(['paused', 'A\r\n']);
  });

  test('under CONTROL-S', () => {
    const { basic, drives } = start();
    basic.type(`${WRITING}20 GOTO 20\nRUN\n`, 5);
    expect(drives.history).toEqual([]);
    basic.press('{^S}');
    expect(drives.texts().S).toBe('A\r\n');
  });

  test('only when they have grown, and with no byte lost or doubled at the edge of a buffer', () => {
    const { basic, drives } = start();
    basic.type('OPEN "O",1,"S"\nPRINT\n');
    for (const count of [64, 64, 1, 63, 65]) basic.type(`PRINT#1,STRING$(${count},65);\nPRINT\n`);
    basic.type('CLOSE\n');
    expect(drives.history.map(({ S }) => S)).toEqual([0, 64, 128, 129, 192, 257, 257].map((n) => 'A'.repeat(n)));
  });

  test('the host is first given the version that they replace, once', () => {
    const drives = new TestDrives({ 0: [{ name: 'S', attributes: 0, data: toBytes('OLD') }] });
    const kept = [];
    const keepFile = (drive, { name, data }) => void kept.push([drive, name, toText(data), drives.texts().S]);
    new TestConsole({}, { drives, keepFile }).type('OPEN "O",1,"S":PRINT#1,"A";\nPRINT#1,"B";\n');
    expect(kept).toEqual([[0, 'S', 'OLD', 'OLD']]);
    expect(drives.texts()).toEqual({ S: 'AB' });
  });

  test('a refusal is told once, beside the console, and CLOSE still stores the file', () => {
    const { basic, drives, events } = start();
    drives.isBroken = true;
    expect(basic.type('OPEN "O",1,"S"\nPRINT#1,"A";\n')).toBe('OPEN "O",1,"S"\r\nOk\r\nPRINT#1,"A";\r\nOk\r\n');
    expect(events).toEqual([{ type: 'notice', text: expect.stringMatching(/the store is gone.*S is still open/) }]);
    drives.isBroken = false;
    basic.type('CLOSE\n');
    expect(drives.texts()).toEqual({ S: 'A' });
  });
});

describe('where the original aborts', () => {
  const nearlyFull = { BIG: 'X'.repeat(3829 * 128) };

  test('a full disk is an error that can be trapped, and CLOSE keeps all that fitted', () => {
    const { basic, drives } = start(nearlyFull);
    const program = '10 ON ERROR GOTO 30:OPEN "O",1,"A"\n20 PRINT#1,"Y";:GOTO 20\n30 CLOSE:PRINT ERR;DSKF(0):END\n';
    expect(basic.type(`${program}RUN\n`)).toContain('RUN\r\n 61  0 \r\nOk');
    expect(drives.texts().A).toBe('Y'.repeat(3 * 128));
  });

  test('two files share the room that is left', () => {
    const { basic, drives } = start(nearlyFull);
    expect(basic.type('OPEN "R",1,"A":OPEN "R",2,"B":PUT 1:PUT 2:PUT 1\n')).toContain('Disk full');
    expect(basic.type('CLOSE\n')).toBe('CLOSE\r\nOk\r\n');
    expect([drives.texts().A.length, drives.texts().B.length]).toEqual([128, 128]);
  });

  test('a SAVE that does not fit, or has a bad switch, leaves the old file', () => {
    const { basic, drives } = start({ ...nearlyFull, P: 'OLD' });
    basic.type(`1 REM ${'A'.repeat(240)}\n2 REM ${'B'.repeat(240)}\n`);
    expect(basic.type('SAVE "P"\nSAVE "P",B\n')).toMatch(/Disk full[^]*Syntax error/);
    expect(drives.texts().P).toBe('OLD');
  });

  test('SAVE works with six files open', () => {
    const { basic, drives } = start();
    basic.type('10 FOR F=1 TO 6:OPEN "O",F,CHR$(64+F):NEXT:SAVE "P"\nRUN\n');
    expect(Object.keys(drives.history[0])).toEqual(['P']);
  });
});

describe('a drive that fails', () => {
  function refused() {
    const machine = start({ A: 'OLD' });
    machine.basic.type('10 PRINT "RAN"\nOPEN "O",1,"A":PRINT#1,"NEW";\n');
    machine.drives.isBroken = true;
    expect(machine.basic.type('CLOSE\n')).toBe('CLOSE\r\nDisk I/O error\r\nOk\r\n');
    return machine;
  }

  test('names the cause, and CLOSE can be tried again', () => {
    const { basic, drives, events } = refused();
    expect(events).toMatchObject([{ code: ErrorCode.DiskIo, detail: expect.stringContaining('the store is gone') }]);
    drives.isBroken = false;
    basic.type('CLOSE\n');
    expect(drives.texts()).toEqual({ A: 'NEW' });
  });

  test('does not keep the program from running, and says what was given up', () => {
    const { basic, drives, events } = refused();
    expect(basic.type('RUN\n')).toBe('RUN\r\nRAN\r\nOk\r\n');
    expect(events).toContainEqual({ type: 'notice', text: expect.stringContaining(':F0:A') });
    expect(drives.texts()).toEqual({ A: 'OLD' });
  });
});

describe('devices', () => {
  test('the printer and the punch get their bytes once each, without waiting for CLOSE', () => {
    const got = { printer: '', punch: '' };
    const basic = new TestConsole(
      {},
      { printer: (bytes) => (got.printer += toText(bytes)), punch: (bytes) => (got.punch += toText(bytes)) },
    );
    basic.type('OPEN "O",1,":LP:":OPEN "O",2,":HP:":PRINT#1,"A":PRINT#2,"B";\n');
    expect(got.printer).toBe('A\r\n');
    basic.type('PRINT#1,SPACE$(90);SPACE$(90);:CLOSE\n');
    const blank = '\0'.repeat(120);
    expect(got).toEqual({ printer: `A\r\n${' '.repeat(180)}`, punch: `${blank}B${blank}` });
  });

  test('CONTROL-C breaks a program that waits for :CI:', () => {
    const basic = new TestConsole();
    basic.type('10 OPEN "I",1,":CI:"\nRUN\n');
    expect(basic.press('{^C}')).toBe('^C\r\nBreak in 10\r\nOk\r\n');
  });
});
