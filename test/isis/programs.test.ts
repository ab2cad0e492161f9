import { describe, expect, test } from 'vitest';
import { toBytes, toText } from '../../src/engine/bytes.ts';
import { ErrorCode, fail } from '../../src/engine/errors.ts';
import { Attribute, type Drives, filesOf } from '../../src/engine/files/diskette.ts';
import { MemoryDrives } from '../../src/engine/files/memory-drives.ts';
import type { MachineEvent, MachineOptions } from '../../src/engine/host.ts';
import { Machine } from '../../src/engine/machine.ts';
import { ISIS } from '../../src/engine/machines/isis.ts';
import { isisII } from '../../src/engine/systems/isis/index.ts';
import { assembleCalls, readCallScript } from '../support/call-script.ts';
import { TestConsole } from '../support/console.ts';

/** A machine at `Ok`, with a script's files on :F1:. Lines are parted by `|`. */
function start(script: string, options: MachineOptions = {}, wrap = (drives: Drives) => drives) {
  const { files } = readCallScript(script.replaceAll('|', '\n'));
  const drives = new MemoryDrives({ 1: Object.entries(files).map(([name, data]) => ({ name, attributes: 0, data })) });
  const events: MachineEvent[] = [];
  const basic = new TestConsole(options, { drives: wrap(drives), onEvent: (event) => events.push(event) });
  const find = (name: string) => filesOf(drives.read(1)).find((file) => file.name === name);
  const text = (name: string) => find(name) && toText(find(name)!.data);
  return { basic, events, find, text, said: () => JSON.stringify(events) };
}

/** The same, with a program whose USR makes the calls. */
function withRoutine(calls: string, script = '', options: MachineOptions & { model?: 'rmx' } = {}) {
  const started = start(script, options);
  const lines = calls.split('|').map((line) => line.split(' '));
  started.basic.machine.loadSegments(assembleCalls(0xc000, ...lines, ['ASM', ' RET']));
  started.basic.type('10 DEFUSR=0C000H:X=USR(0):PRINT "BACK"\n');
  return started;
}

const SPIN = 'ASM " JMP $"';
const again = (call: number, parameters: string) =>
  `ASM "AGAIN: MVI C,${call}"|ASM " LXI D,$+9"|ASM " CALL 40H"|ASM " JMP AGAIN"|ASM " DW ${parameters},0D000H"`;

describe('a command', () => {
  test("with a drive runs that drive's file, and otherwise the built-in one", () => {
    const { basic } = start('PROGRAM DIR|WRITE 0 mine|PROGRAM BASIC|WRITE 0 also');
    expect(basic.type('EXIT\n:F1:DIR\n:F1:BASIC\n')).toMatch(/mineWRITE[^]*alsoWRITE/);
    basic.type('COPY :F1:DIR TO DIR\n');
    expect(basic.type(':F0:DIR\n')).toContain('mine');
    for (const command of ['DIR', ':F2:DIR']) expect(basic.type(`${command}\n`)).toContain('DIRECTORY OF');
  });

  test('gives a program its files byte for byte, and says when their line ends are not ISIS-II’s', () => {
    const { basic, said } = start('FILE T "a\\nb\\n"|PROGRAM P|OPEN :F1:T 1 0|READ 2 9');
    expect(basic.type('EXIT\n:F1:P\n')).toContain('READ 0004 0000 a\nb\n\r\n');
    expect(said()).toContain('LF alone');
  });

  test('reaches drives 4 to 9 too', () => {
    const { basic } = start('PROGRAM P|OPEN :F9:N 2 0|WRITE 2 nine|SPATH :F9:N');
    expect(basic.type('EXIT\n:F1:P\nCOPY :F9:N TO :CO:\n')).toMatch(/SPATH 0000 \x1cN[^]*nine/);
  });
});

describe('SUBMIT', () => {
  test('takes a file as an editor saves it, and feeds the built-in commands their answers', () => {
    const { basic, text } = start(
      'FILE A a|FILE B b|FILE J.CSD "COPY %0 TO %1\\nY\\nBASIC\\n10 PRINT 6*7\\nRUN\\nEXIT"',
    );
    expect(basic.type('EXIT\nSUBMIT :F1:J(:F1:A,:F1:B)\n')).toMatch(/ 42 [^]*RESTORE :F1:J.CS\(:TI:\)\r\n-$/);
    expect([text('B'), text('J.CS')]).toEqual(['a', undefined]);
  });

  test('that ends inside BASIC leaves the program, and the keyboard', () => {
    const { basic } = start('FILE J.CSD "BASIC\\r\\n10 PRINT 6*7\\r\\n"');
    expect(basic.type('EXIT\nSUBMIT :F1:J\nRUN\n')).toMatch(/ 42 \r\nOk\r\n$/);
  });

  test('is ended by CONTROL-C', () => {
    const { basic } = start(`FILE J.CSD ":F1:P\\r\\n;never\\r\\n"|PROGRAM P|${SPIN}`);
    basic.type('EXIT\nSUBMIT :F1:J\n', 20);
    expect(basic.press('{^C}')).toBe('^C\r\n-');
  });

  test('writes nothing for a file with a stray %', () => {
    const { basic, text } = start('FILE J.CSD ";%A"');
    expect(basic.type('EXIT\nSUBMIT :F1:J\n')).toContain(' A, ILLEGAL SUBMIT PARAMETER');
    expect(text('J.CS')).toBeUndefined();
  });
});

test('BAPROM without CODE writes a relocatable module', () => {
  const { basic, find } = start('FILE A.BAS "1 END\\r\\n"');
  expect(basic.type('EXIT\nBAPROM :F1:A.BAS\n:F1:A.OBJ\n')).toContain('LINK AND LOCATE IT FIRST');
  expect(toText(find('A.OBJ')!.data)).toBe(
    '\x02\x09\0\x01A\0\0\x01\x08\0\x03\xa7\x16\x07\0\x01\0\0\x01A\0\xa0' +
      '\x06\x0c\0\x01\0\x001 END\r\n\x1a\x94\x04\x05\0\0\0\0\0\xf7\x0e\x01\0\xf1',
  );
});

describe('a program', () => {
  test.each([
    ['spins', SPIN],
    ['waits for a line', 'READ 1 9|READ 1 9'],
    ['waits for a key', 'ASM " CALL 0F803H"'],
    ['floods the console', again(4, '0,3000H,0FFFFH')],
    ['has made a file the console', `CONSOL :CI: :F1:LOG|${SPIN}`],
  ])('that %s stops in the slice after CONTROL-C, and an old file stays whole', (_, calls) => {
    const { basic, text, said } = start(
      `FILE A old|PROGRAM P|OPEN :F1:A 2 0|WRITE 2 half|OPEN :F1:N 2 0|WRITE 3 new|${calls}`,
    );
    basic.type('EXIT\n:F1:P\n', 40);
    expect(basic.press('{^C}', 3)).toMatch(/\^C\r\n-$/);
    expect([text('A'), text('N')]).toEqual(['old', 'new']);
    expect(said()).toContain('had not finished :F1:A');
    expect(basic.type('COPY :F1:A TO :CO:\n')).toContain('oldCOPIED');
  });

  test("that is Intel's BASIC gets CONTROL-C as a key, but is stopped if it ignores two", () => {
    const { basic } = start(`PROGRAM P|WRITE 0 "ISIS-II BASIC-80"|ASM " CALL 0F803H"|ASM " CALL BYTE"|${SPIN}`);
    basic.type('EXIT\n:F1:P\n');
    expect([basic.press('{^C}', 5), basic.press('{^C}', 5), basic.press('{^C}', 5)]).toEqual(['03', '', '^C\r\n-']);
  });

  test('that fills the drive is ended, and the file that it was replacing stays', () => {
    const { basic, text } = start(`FILE A old|PROGRAM P|OPEN :F1:A 2 0|${again(4, '2,3000H,8000H')}`);
    expect(basic.type('EXIT\n:F1:P\n')).toMatch(/ERROR {3}7 USER PC[^]*-$/);
    expect(text('A')).toBe('old');
  });

  test('cannot make a 197th file', () => {
    const files = Array.from({ length: 194 }, (_, i) => `FILE F${i} ""|`).join('');
    const { basic } = start(`${files}PROGRAM P|OPEN :F1:N 3 0|OPEN :F1:M 2 0`);
    expect(basic.type('EXIT\n:F1:P\n')).toContain('OPEN 0002 0000\r\nOPEN 00FF 0009');
  });

  test('hears at OPEN that a drive is read-only', () => {
    const { basic, said } = start('PROGRAM P|OPEN :F1:N 2 0|OPEN :F1:P 1 0', {}, (drives) => ({
      read: (drive) => drives.read(drive),
      update: () => fail(ErrorCode.BadFileMode, 'It is read-only.'),
    }));
    expect(basic.type('EXIT\n:F1:P\n')).toContain('OPEN 00FF 000E\r\nOPEN 0002 0000');
    expect(said()).toContain('It is read-only.');
  });

  test('has its files stored while it waits for a person', () => {
    const { basic, text } = start('PROGRAM P|OPEN :F1:N 3 0|WRITE 2 kept|READ 1 9|READ 1 9');
    basic.type('EXIT\n:F1:P\n');
    expect(text('N')).toBe('kept');
  });

  test('cannot change a PROM, by storing, reading or loading', () => {
    const proms = [{ address: 0xd000, bytes: toBytes('PROM') }];
    const { basic } = start('FILE A abcde|PROGRAM Q 53248|PROGRAM P|LOAD :F1:Q 0 0|OPEN :F1:A 1 0|READ 2 5', { proms });
    expect(basic.type('EXIT\n:F1:P\n')).toContain('READ 0005 0000 PROMe');
  });

  test("may fill BASIC's memory: the earlier program is offered once, and BASIC starts afresh", () => {
    const fill = 'ASM " LXI H,3000H"|ASM "FILL: MVI M,31H"|ASM " INX H"|ASM " MOV A,H"|ASM " CPI 0C0H"|ASM " JNZ FILL"';
    const { basic, events } = start(`PROGRAM P 49152|${fill}`);
    basic.type('10 PRINT 1\nEXIT\n:F1:P\n');
    expect(basic.machine.listing()).toBe('');
    expect(basic.type('BASIC\nLIST\n10 DIM A(9):PRINT A(9);B$\nRUN\n')).toMatch(/23816 [^]*LIST\r\nOk[^]* 0 \r\nOk/);
    expect(events.filter(({ type }) => type === 'programReplaced')).toHaveLength(1);
  });

  test('does not go on after a restart that came while it waited for a drive', async () => {
    const slow = (drives: Drives): Drives => ({
      read: async (drive) => drives.read(drive),
      update: async (drive, change) => drives.update(drive, change),
    });
    const { basic } = start('PROGRAM Q 39200|PROGRAM P|OPEN :F1:N 2 0|WRITE 0 now|LOAD :F1:Q 0 0', {}, slow);
    const until = async (pattern: RegExp, text: string) => {
      for (let turn = 0; turn < 99 && !pattern.test(text); turn++) text += (await 0, basic.settle());
      return text;
    };
    await until(/now/, basic.type('EXIT\n:F1:P\n'));
    basic.machine.setProgram('10 OPEN "O",1,":F1:N":PRINT "FINE"');
    await until(/Ok/, '');
    expect(await until(/Ok/, basic.type('RUN\n'))).toBe('RUN\r\nFINE\r\nOk\r\n');
  });
});

describe('a USR routine', () => {
  test('shares files with BASIC', () => {
    const { basic, find } = withRoutine('OPEN :F1:B 2 0|OPEN :F1:N 2 0|WRITE 3 42|CLOSE 3|ATTRIB :F1:N 2 1');
    const typed = basic.type('5 OPEN "O",1,":F1:B"\n20 OPEN "I",2,":F1:N":INPUT #2,N:PRINT N\nRUN\n');
    expect(typed).toMatch(/OPEN 00FF 000C\r\nOPEN 0003 0000[^]*BACK\r\n 42 /);
    expect(find('N')!.attributes).toBe(Attribute.writeProtect);
  });

  test('leaves BASIC by EXIT, with every file closed and the program offered', () => {
    const { basic, text, events } = withRoutine('OPEN :F1:N 2 0|WRITE 3 usr|EXIT');
    expect(basic.type('5 OPEN "O",1,":F1:B":PRINT #1,"B"\nRUN\n')).toMatch(/WRITE 0000\r\n-$/);
    expect([text('N'), text('B'), events.at(-1)]).toMatchObject(['usr', 'B\r\n', { type: 'programReplaced' }]);
  });

  test('has its files closed at the end of a batch run, with no prompt after EXIT', () => {
    const { basic, text } = withRoutine('OPEN :F1:A 2 0|WRITE 2 new|EXIT', 'FILE A old', { batch: true });
    expect([basic.type('RUN\n').slice(-12), text('A')]).toEqual(['WRITE 0000\r\n', 'new']);
  });

  test('finds no ISIS-II under RMX/80', () => {
    const { basic, said } = withRoutine('CLOSE 0', '', { model: 'rmx' });
    expect(basic.type('RUN\n')).toContain('Illegal function call in 10');
    expect(said()).toContain('called ISIS-II at 0040H');
  });

  test('starts a main program by LOAD, after the program has been offered', () => {
    const { basic, events } = withRoutine('LOAD :F1:P 0 1', 'PROGRAM P 39200|WRITE 0 main');
    expect(basic.type('RUN\n')).toBe('RUN\r\nmainWRITE 0000\r\n-');
    expect(toText((events.at(-1) as { previous: Uint8Array }).previous)).toContain('BACK');
  });

  test.each([
    ['LOAD :F1:P 0 0', "over BASIC's program"],
    ['CONSOL :F1:NONE :CO:', 'error 13'],
  ])('is only stopped by the fatal error of %s', (call, cause) => {
    const { basic, said } = withRoutine(call, 'PROGRAM P 39200');
    expect(basic.type('RUN\nLIST\n')).toMatch(/Illegal function call in 10\r\n[^]*"BACK"/);
    expect(said()).toContain(cause);
  });
});

describe('ISIS-II is fetched at the first EXIT', () => {
  async function exitWith(model: typeof ISIS) {
    let shown = '';
    const machine = new Machine(
      { write: (bytes) => (shown += toText(bytes)), onEvent: (e) => (shown += e.type) },
      {},
      model,
    );
    machine.type(toBytes('EXIT\r'));
    for (let pause; (pause = machine.run(10)).reason !== 'key';) if (pause.reason === 'storage') await pause.done;
    return shown;
  }

  test('and then prompts', async () => expect(await exitWith(ISIS)).toMatch(/EXIT\r\n-$/));

  test('and BASIC starts again, with a notice, if it cannot be', async () => {
    const system = isisII(() => Promise.reject(new Error('offline')));
    expect(await exitWith({ ...ISIS, system })).toMatch(/notice[^]*Bytes free\r\nOk\r\n$/);
  });
});
