/** What a transcript cannot show: the printer, a live keyboard, and typing on a screen. */
import { afterEach, describe, expect, test, vi } from 'vitest';
import { TestConsole } from '../../../../test/support/console.ts';
import { toBytes, toText } from '../../bytes.ts';
import { findFile } from '../../files/diskette.ts';
import { MemoryDrives } from '../../files/memory-drives.ts';

const A = (count: number) => 'A'.repeat(count);

test.each([
  ['mbasic5', 'LPRINT STRING$(140,65)', `${A(132)}\r\n${A(8)}\r\n`],
  ['mbasic4', 'CLEAR 200:LPRINT STRING$(140,65)', `${A(131)}\r\n${A(9)}\r\n`],
  ['mbasic5', 'WIDTH LPRINT 20:LPRINT 1,2:LPRINT TAB(25)"A";', ' 1 \r\n 2 \r\n    A\r\n'],
  ['mbasic5', 'NULL 1:LPRINT USING "##.#";1;2', ' 1.0 2.0\r\n'],
  ['mbasic4', 'NULL 1:LPRINT "A"', 'A\r\n\0'],
  ['mbasic5', '10 ?1\n20 B{LF}C\nLLIST', '10 PRINT 1\r\n20 B\n\rC\r\n'],
  ['mbasic4', '10 ?1\n20 B{LF}C\nLLIST 20', '20 B\n\r\0C\r\n'],
] as const)("%s's printer gets the original's bytes for %j", (model, keys, expected) => {
  let printed = '';
  new TestConsole({ model }, { printer: (bytes) => void (printed += toText(bytes)) }).type(`${keys}\n`);
  expect(printed).toBe(expected);
});

describe.each(['mbasic5', 'mbasic4'] as const)('typing on the screen of %s', (model) => {
  test('RUBOUT and CONTROL-H erase, and do nothing on an empty line', () => {
    const basic = new TestConsole({ model, rubout: 'crt' });
    expect(basic.press('{RUBOUT}{^H}?123{RUBOUT}{^H}\n')).toBe('?123\b \b\b \b\r\n 1 \r\nOk\r\n');
  });

  test('a line can be recalled and changed', () => {
    const basic = new TestConsole({ model, rubout: 'crt', comforts: true });
    basic.press('?13\n');
    basic.machine.pressCursorKey('up');
    basic.machine.pressCursorKey('left');
    expect(basic.press('2\n')).toMatch(/\r\n 123 \r\nOk\r\n$/);
  });

  test('@ and _ are text with the comforts, and in a command from the host', () => {
    expect(new TestConsole({ model, comforts: true }).press('?"A@B_"\n')).toMatch(/\nA@B_\r\nOk/);
    const basic = new TestConsole({ model });
    basic.machine.command('?"A@B_"');
    expect(basic.settle()).toMatch(/\nA@B_\r\nOk/);
  });
});

test.each([
  [false, '10 PRINT"A_B@20 C"'],
  [true, '20 C"'],
])('with exactText %s, 4.51 loads a line with _ and @ as %s', (exactText, listing) => {
  const drives = new MemoryDrives({ 0: [{ name: 'P.BAS', attributes: 0, data: toBytes('10 ?"A_B@20 C"\r\n') }] });
  const basic = new TestConsole({ model: 'mbasic4', exactText }, { drives });
  basic.type('LOAD "P"\n');
  expect(basic.machine.listing()).toBe(listing);
});

describe('INKEY$ on a live keyboard', () => {
  const WAIT_FOR_KEY = '20 A$=INKEY$:IF A$="" THEN 20\n30 PRINT "GOT ";A$';
  afterEach(() => vi.restoreAllMocks());

  /** The clock moves only when the test says so. */
  function started(program: string, drives = new MemoryDrives()) {
    const clock = { now: 1000 };
    vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
    const basic = new TestConsole({ model: 'mbasic5', liveKeyboard: true }, { drives });
    basic.machine.setProgram(program);
    basic.machine.command('RUN');
    return { basic, clock };
  }

  test('finds nothing before any key was pressed', () => {
    expect(started('10 PRINT LEN(INKEY$)').basic.settle()).toBe('RUN\r\n 0 \r\nOk\r\n');
  });

  test('sleeps while nothing is pressed, and takes a key without the time passing', () => {
    const { basic } = started(WAIT_FOR_KEY);
    expect(basic.machine.run(1).reason).toBe('sleep');
    expect(basic.press('X')).toBe('RUN\r\nGOT X\r\nOk\r\n');
  });

  test('CONTROL-C breaks, and CONT goes on', () => {
    const { basic } = started(WAIT_FOR_KEY);
    basic.settle();
    expect(basic.press('{^C}')).toBe('^C\r\nBreak in 20\r\nOk\r\n');
    expect(basic.press('CONT\nY')).toBe('CONT\r\nGOT Y\r\nOk\r\n');
  });

  test("counted polls take nearly the 8080's time, and no more", () => {
    const { basic, clock } = started('10 FOR I=1 TO 500:A$=INKEY$:NEXT');
    for (let pause = basic.machine.run(1); pause.reason !== 'key'; pause = basic.machine.run(1))
      if (pause.reason === 'sleep') clock.now += pause.milliseconds;
    expect(clock.now - 1000).toBeGreaterThan(700);
    expect(clock.now - 1000).toBeLessThanOrEqual(750);
  });

  test('open files are stored while it idles', () => {
    const drives = new MemoryDrives();
    started(`10 OPEN "O",1,"LOG":PRINT#1,"KEPT"\n${WAIT_FOR_KEY}`, drives).basic.settle();
    expect(findFile(drives.read(0), 'LOG')?.data.subarray(0, 6)).toEqual(toBytes('KEPT\r\n'));
  });
});
