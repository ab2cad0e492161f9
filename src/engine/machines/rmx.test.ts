import { describe, expect, test } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';
import { toBytes, toText } from '../bytes.ts';
import type { UserDriver } from '../host.ts';
import { makePromImage } from '../prom/baprom.ts';

const rmx = { model: 'rmx', rubout: 'crt' } as const;

describe('the RMX/80 machine', () => {
  test('has its own sign-on, and no ISIS-II', () => {
    const basic = new TestConsole(rmx);
    expect(basic.signOn).toMatch(/^RMX\/80 BASIC-80 V/);
    expect(basic.type('EXIT\n')).toContain('Syntax error');
  });

  test('has no editor', () => {
    const basic = new TestConsole(rmx);
    expect(basic.type('10 OOPS\nRUN\n')).toMatch(/Syntax error in 10\r\nOk\r\n$/);
    expect(basic.type('EDIT 10\n')).toBe('EDIT 10\r\nSyntax error\r\nOk\r\n');
  });

  test('echoes what RUBOUT erases, even on a CRT', () => {
    expect(new TestConsole(rmx).type('?12{RUBOUT}3\n')).toBe('?1223\r\n 13 \r\nOk\r\n');
  });

  test('CONTROL-C at INPUT needs a RETURN after it', () => {
    const basic = new TestConsole(rmx);
    basic.type('10 INPUT A\nRUN\n');
    expect(basic.press('{^C}')).not.toContain('Break');
    expect(basic.press('\n')).toContain('Break in 10');
  });

  test('CONTROL-C after CONTROL-S needs a CONTROL-Q after it', () => {
    const basic = new TestConsole(rmx);
    basic.type('10 GOTO 10\nRUN\n', 5);
    basic.press('{^S}');
    expect(basic.press('{^C}')).toBe('');
    expect(basic.press('{^Q}')).toContain('Break in 10');
  });

  test('starts a PROM program on every restart', () => {
    const proms = [makePromImage('10 PRINT "FROM PROM"', 0xe000)];
    const basic = new TestConsole({ ...rmx, proms, startAddress: 0xe000 });
    expect(basic.signOn).toContain('FROM PROM\r\nOk');
    basic.type('POKE 0E000H,0:NEW\n');
    basic.machine.restart();
    expect(basic.settle()).toContain('FROM PROM\r\nOk');
  });

  test('says when the PROM program takes the place of a different one', () => {
    const proms = [makePromImage('10 PRINT "FROM PROM"', 0xe000)];
    let takeovers = 0;
    const onEvent = ({ type }) => void (takeovers += Number(type === 'promTookOver'));
    const basic = new TestConsole({ ...rmx, proms, startAddress: 0xe000 }, { onEvent });
    const restart = (program?: string) => {
      basic.machine.restart();
      if (program) basic.machine.setProgram(program, { edit: true });
      basic.settle();
      return takeovers;
    };
    expect(restart()).toBe(0);
    basic.type('20 REM MINE\n');
    expect(restart()).toBe(1);
    expect(restart('10 PRINT "FROM PROM"')).toBe(1);
    expect(restart('10 REM RESTORED')).toBe(2);
  });
});

describe(':L1: on RMX/80', () => {
  function start(overrides: Partial<UserDriver> = {}) {
    const calls: string[] = [];
    const replies = ['12,A', 'B\r\n', 'X'.repeat(200)];
    const userDriver: UserDriver = {
      open: (direction) => void calls.push(direction),
      read: () => toBytes(replies.shift() ?? ''),
      write: (bytes) => void calls.push(toText(bytes)),
      close: () => void calls.push('close'),
      ...overrides,
    };
    return { calls, basic: new TestConsole(rmx, { userDriver }) };
  }

  test('each PRINT# reaches the driver at once', () => {
    const { basic, calls } = start();
    basic.type('OPEN "O",1,":L1:":PRINT#1,"A";1:PRINT#1,"B";:CLOSE\n');
    expect(calls).toEqual(['output', 'A 1 \r\n', 'B', 'close']);
  });

  test('input may come in pieces of any size', () => {
    const { basic } = start();
    const line = 'CLEAR 300:OPEN "I",1,":L1:":INPUT#1,A,B$,C$:?A;B$;LEN(C$);EOF(1)\n';
    expect(basic.type(line)).toContain('\r\n 12 AB 200 -1 \r\n');
  });

  test('waits for a promise, and CONTROL-C breaks the wait', async () => {
    const answers: ((bytes: Uint8Array) => void)[] = [];
    const { basic } = start({ read: () => new Promise((resolve) => answers.push(resolve)) });
    basic.type('10 OPEN "I",1,":L1:"\n20 PRINT INPUT$(1,1):GOTO 20\nRUN\n');
    answers[0](toBytes('Q'));
    const pause = basic.machine.run(0);
    if (pause.reason === 'storage') await pause.done;
    expect(basic.settle()).toBe('Q\r\n');
    expect(basic.press('{^C}')).toContain('Break in 20');
  });

  test("a driver's failure is a Disk I/O error in the PRINT# that met it", () => {
    const { basic } = start({
      write() {
        throw new Error('unplugged');
      },
    });
    const program = '10 ON ERROR GOTO 40:OPEN "O",1,":L1:"\n20 PRINT#1,"A"\n30 STOP\n40 PRINT ERR;ERL:END\n';
    expect(basic.type(`${program}RUN\n`)).toContain('\r\n 57  20 \r\n');
  });

  test('without a driver there is no such device', () => {
    expect(new TestConsole(rmx).type('OPEN "O",1,":L1:"\n')).toContain('Bad file name');
  });
});
