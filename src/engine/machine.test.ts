import { describe, expect, test } from 'vitest';
import { TestConsole } from '../../test/support/console.ts';
import { toBytes } from './bytes.ts';
import { INTEL_SYNTAX } from './dialects/intel/syntax.ts';
import { ErrorCode } from './errors.ts';
import type { MachineEvent } from './host.ts';
import { Machine } from './machine.ts';
import { listImage as listImageWith } from './program/image.ts';

const listImage = listImageWith.bind(undefined, INTEL_SYNTAX);

function withEvents() {
  const events: MachineEvent[] = [];
  return {
    events,
    basic: new TestConsole({}, { onEvent: (event) => event.type !== 'programStarted' && events.push(event) }),
  };
}

describe('the live keyboard', () => {
  test.each([
    ['a bare loop', '10 GOTO 10'],
    ['a loop that prints', '10 PRINT "X";:GOTO 10'],
    ['a loop of subroutines', '10 GOSUB 20:GOTO 10\n20 RETURN'],
    ['a loop of errors', '5 ON ERROR GOTO 20\n10 ERROR 5\n20 RESUME'],
    ['WAIT', '10 WAIT 1,1'],
  ])('CONTROL-C breaks %s, and CONT goes on', (_, program) => {
    const basic = new TestConsole();
    expect(basic.type(`${program}\nRUN\n`, 50)).not.toContain('Ok');
    expect(basic.press('{^C}')).toMatch(/\^C\r\nBreak in [12]0\r\nOk\r\n$/);
    expect(basic.type('CONT\n', 50)).not.toContain('Ok');
    expect(basic.machine.state).toBe('running');
  });

  test('keys typed ahead wait for the next prompt, and CONTROL-C clears them', () => {
    let switches = 0;
    const basic = new TestConsole({}, { ports: { input: () => switches, output() {} } });
    basic.type('10 WAIT 0,1:INPUT A:PRINT A\n20 GOTO 20\nRUN\n');
    expect(basic.press('7\nPRINT 99\n')).toBe('');
    switches = 1;
    expect(basic.settle(50)).toBe('? 7\r\n 7 \r\n');
    expect(basic.press('{^C}')).toBe('^C\r\nBreak in 20\r\nOk\r\n');
  });

  test('CONTROL-S holds the program, CONTROL-Q lets it go, and CONTROL-O silences it', () => {
    const basic = new TestConsole();
    basic.type('10 PRINT 1:GOTO 10\nRUN\n', 2);
    expect(basic.press('{^S}', 5)).toBe('');
    expect(basic.press('{^Q}', 5)).toContain(' 1 \r\n');
    expect(basic.press('{^O}', 5)).toBe('^O\r\n');
    expect(basic.press('{^C}')).toBe('^C\r\nBreak in 10\r\nOk\r\n');
  });

  test('a flood is handed over in bounded pieces', () => {
    const sizes: number[] = [];
    const basic = new Machine({ write: (bytes) => sizes.push(bytes.length) });
    basic.type(toBytes('10 PRINT "FLOOD":GOTO 10\rRUN\r'));
    for (let slice = 0; slice < 20; slice++) basic.run(60_000);
    expect(sizes).toHaveLength(20);
    expect(Math.max(...sizes)).toBeLessThan(17_000);
  });

  test('on a CRT, RUBOUT erases a character, a tab, and back across a wrapped line', () => {
    const basic = new TestConsole({ rubout: 'crt' });
    expect(basic.type('?12{RUBOUT}3\n')).toBe('?12\b \b3\r\n 13 \r\nOk\r\n');
    expect(basic.type('?1{TAB}{RUBOUT}\n')).toContain('\b \b'.repeat(6));
    basic.type('WIDTH 15\n');
    expect(basic.type('?123456789012345{RUBOUT}{RUBOUT}')).toBe('?12345678901234\r\n5\r\x1b[K\x1b[A\x1b[16G\b \b');
  });
});

describe("the host's commands", () => {
  test('run in order, over a half-typed line, a running program, EDIT or ISIS-II', () => {
    for (const before of ['PRI', '10 GOTO 10\nRUN\n', '10 REM\nEDIT 10\n', 'AUTO\n', 'INPUT A\n', 'EXIT\n']) {
      const basic = new TestConsole();
      basic.type(before, 20);
      basic.machine.command('A=6');
      basic.machine.command('PRINT A*7');
      expect(basic.settle()).toMatch(/A=6\r\nOk\r\nPRINT A\*7\r\n 42 \r\nOk\r\n$/);
    }
  });

  test('setProgram keeps a half-typed line, and reports what it could not enter', () => {
    const basic = new TestConsole();
    basic.type('LI');
    expect(basic.machine.setProgram('20 B=2\nTITLE\n10 A=1\v:C=3\n70000 END')).toEqual([
      { index: 1, code: ErrorCode.DirectStatementInFile },
      { index: 3, code: ErrorCode.Syntax },
    ]);
    expect(basic.machine.listing()).toBe('10 A=1\v:C=3\n20 B=2');
    expect(basic.type('ST 20\n')).toBe('ST 20\r\n20 B=2\r\nOk\r\n');
  });

  test('setProgram stops a running program', () => {
    const basic = new TestConsole();
    basic.type('10 A=A+1:GOTO 10\nRUN\n', 20);
    basic.machine.setProgram('10 PRINT "NEW"');
    expect(basic.type('RUN\n')).toBe('Ok\r\nRUN\r\nNEW\r\nOk\r\n');
  });

  test.each(['NEW', 'EXIT'])('a program that %s throws away is offered to the host', (command) => {
    const { basic, events } = withEvents();
    basic.type(`10 GOTO 20\n20 END\nRUN\n${command}\n`);
    expect(events).toMatchObject([{ type: 'programReplaced', cause: command }]);
    expect(listImage(events[0]['previous'])).toBe('10 GOTO 20\n20 END');
  });

  test('only an untrapped error is reported', () => {
    const { basic, events } = withEvents();
    basic.type('10 ON ERROR GOTO 30:ERROR 5\n20 ON ERROR GOTO 0:A(11)=0\n30 RESUME NEXT\nRUN\n');
    expect(events).toMatchObject([{ type: 'error', code: ErrorCode.SubscriptOutOfRange, line: 20 }]);
  });

  test('a PROM is read-only, outlasts a restart, and cannot lie in memory that BASIC needs', () => {
    const basic = new TestConsole({ proms: [{ address: 0xe000, bytes: Uint8Array.of(7) }] });
    basic.machine.restart();
    expect(basic.type('POKE 0E000H,1:A$="X"+"":PRINT PEEK(0E000H);HEX$(PEEK(VARPTR(A$)+2))\n')).toContain(' 7 DF\r\n');
    expect(() => basic.machine.configure({ proms: [{ address: 0x9942, bytes: Uint8Array.of(1) }] })).toThrow();
  });
});

test('a loaded segment is RAM, and BASIC moves out of its way', () => {
  const basic = new TestConsole({ stringSpace: 200 });
  basic.machine.loadSegments([{ address: 0xc000, bytes: Uint8Array.of(7) }]);
  expect(basic.type('POKE 0C000H,PEEK(0C000H)+1:PRINT PEEK(0C000H);FRE(0);FRE("")\n')).toContain(' 8  9701  200 ');
});

describe("where the original's faults are not followed", () => {
  test.each([
    ['a skipped NEXT J,I steps I', 'FOR I=1 TO 2:FOR J=1 TO 0:NEXT J,I:PRINT I\n', ' 3 \r\n'],
    ['AUTO keeps its last line', 'AUTO 65520\nREM LAST\nLIST\n', 'LIST\r\n65520 REM LAST\r\n'],
    [
      'VAL leaves the program whole',
      '1 ON ERROR GOTO 2:A=VAL("1E50"):END\n2 LIST 1\nRUN\n',
      'RUN\r\n1 ON ERROR GOTO 2:A=VAL("1E50"):END',
    ],
    ['a string joined to NOT is a mismatch', 'PRINT "A"+NOT 1\n', 'Type mismatch'],
    [
      'a line that lists longer than the buffer is shown whole',
      `1 ${'?'.repeat(60)}\nWIDTH 0\nLIST\n`,
      `1 ${'PRINT'.repeat(60)}\r\n`,
    ],
  ])('%s', (_, keys, expected) => {
    expect(new TestConsole().type(keys)).toContain(expected);
  });
});
