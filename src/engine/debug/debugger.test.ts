import { expect, test } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';

const PROGRAM =
  '10 DIM A%(2):B$="HI"\n20 FOR I=1 TO 2:GOSUB 100\n30 NEXT\n40 PRINT A%(1);B$:END\n100 A%(I)=I*5\n110 RETURN\n';

function start() {
  const basic = new TestConsole();
  basic.type(PROGRAM);
  const resume = (how) => {
    basic.machine.resume(how);
    basic.settle();
    return basic.machine.inspect().line;
  };
  return { basic, machine: basic.machine, resume };
}

test('a step goes into a subroutine, and a step over does not', () => {
  const { resume } = start();
  expect(['step', 'step', 'step', 'step', 'step', 'step', 'over'].map(resume)).toEqual([10, 20, 100, 110, 30, 20, 30]);
});

test('a breakpoint holds the program silently, with its variables and stack in view', () => {
  const { basic, machine } = start();
  machine.setBreakpoints([110]);
  expect(basic.type('RUN\n')).toBe('RUN\r\n');
  expect(machine.state).toBe('paused');
  expect(machine.inspect()).toMatchObject({
    line: 110,
    scalars: [
      { name: 'B$', value: 'HI' },
      { name: 'I', value: '1' },
    ],
    arrays: [{ name: 'A%', bounds: [2], values: ['0', '5', '0'] }],
    stack: [
      { kind: 'GOSUB', line: 20 },
      { kind: 'FOR', variable: 'I', limit: '2', step: '1' },
    ],
  });
});

test('variables can be changed while it is held, but not to what they cannot hold', () => {
  const { basic, machine } = start();
  machine.setBreakpoints([40]);
  basic.type('RUN\n');
  machine.setVariable({ name: 'A%', element: 1 }, '-7');
  machine.setVariable({ name: 'B$' }, 'BYE');
  expect(() => machine.setVariable({ name: 'A%', element: 1 }, '40000')).toThrow('Overflow');
  expect(() => machine.setVariable({ name: 'I' }, '1X')).toThrow('Type mismatch');
  machine.resume('continue');
  expect(basic.settle()).toBe('-7 BYE\r\nOk\r\n');
});

test('CONTROL-C at a breakpoint is an ordinary break, and CONT gets past it', () => {
  const { basic, machine } = start();
  machine.setBreakpoints([40]);
  basic.type('RUN\n');
  expect(basic.press('{^C}')).toBe('^C\r\nBreak in 40\r\nOk\r\n');
  expect(basic.type('CONT\n')).toBe('CONT\r\n 5 HI\r\nOk\r\n');
});

test('the profile counts each entry to a line since RUN', () => {
  const { basic, machine } = start();
  machine.setProfiling(true);
  basic.type('RUN\nRUN\n');
  expect(Object.fromEntries(machine.profile())).toEqual({ 10: 1, 20: 1, 30: 2, 40: 1, 100: 2, 110: 2 });
});
