import { describe, expect, test } from 'vitest';
import { TestConsole } from '../../test/support/console.ts';

describe('fresh random numbers', () => {
  function runs(program: string, freshRandom: boolean) {
    const basic = new TestConsole({ freshRandom });
    basic.type(`${program}\n`);
    return new Set([1, 2, 3].map(() => basic.type('RUN\n')));
  }

  test.each(['10 PRINT RND(1);RND(1)', '10 CLEAR 500:PRINT RND(1);RND(1)'])('%s differs only by the option', (text) => {
    expect(runs(text, false).size).toBe(1);
    expect(runs(text, true).size).toBeGreaterThan(1);
  });

  test.each(['10 RANDOMIZE 7:PRINT RND(1)', '10 X=RND(-7):PRINT RND(1)'])('%s keeps its own seed', (text) => {
    expect(runs(text, true)).toEqual(runs(text, false));
  });
});

test('what was set at the console can be given to another machine', () => {
  const sender = new TestConsole();
  expect(sender.machine.consoleSetup()).toEqual({});
  sender.type('CLEAR 2000,0E000H\nWIDTH 20\n');
  const setup = sender.machine.consoleSetup();
  expect(setup).toMatchObject({ stringSpace: 2000, width: 20 });
  const line = 'PRINT FRE(0);FRE("");STRING$(30,42)\n';
  expect(new TestConsole(setup).type(line)).toBe(sender.type(line));
});
