import { describe, expect, test } from 'vitest';
import { TestConsole } from '../../../../test/support/console.ts';
import { toBytes } from '../../bytes.ts';
import { expectsCapitals } from './capitals.ts';

const COMFORTS = { comforts: true, capitals: true, rubout: 'crt' } as const;

/** `<left>` and the like are cursor keys. */
function press(basic: TestConsole, script: string): string {
  const parts = script.split(/<(up|down|left|right|home|end|delete)>/);
  return parts
    .map((part, i) => (i % 2 ? (basic.machine.pressCursorKey(part), basic.settle()) : basic.press(part)))
    .join('');
}

describe('cursor keys', () => {
  test.each([
    ['PRINT 13<left>2\n', ' 123 '],
    ['RINT 1<home>P<end>0\n', ' 10 '],
    ['PRINT 1234<left><left>{RUBOUT}<delete><right><right>5\n', ' 145 '],
    ['PRINT 12<delete>\n', ' 1 '],
    ['?1<home><left>{RUBOUT}\n', ' 1 '],
    ['?1<left>{^X}?2\n', ' 2 '],
    ['?1\n?2\n?2\n\n<up><up><up>0\n', ' 10 '],
    ['?1\n?2\n?3<up><up><down><down><down>\n', ' 3 '],
    ['?7\nINPUT A\n5\n<up>\n<up>1\n<up><up>{^X}?A\n', ' 51 '],
  ])('%j prints %j', (script, printed) => {
    for (const model of ['isis', 'rmx'] as const) {
      expect(
        press(new TestConsole({ ...COMFORTS, model }), script)
          .split('\r\n')
          .at(-3),
      ).toBe(printed);
    }
  });

  test('a full line takes no more in its middle, and says that it was cut', () => {
    const events = [];
    const basic = new TestConsole(COMFORTS, { onEvent: (event) => events.push(event) });
    const line = `1 REM ${'X'.repeat(248)}`;
    press(basic, `${line}<left>Y\n`);
    expect(basic.machine.listing()).toBe(line);
    expect(events).toContainEqual({ type: 'lineCut', kept: line, longest: 254 });
  });

  test("they work at ISIS-II's prompt", () => {
    const basic = new TestConsole(COMFORTS);
    expect(press(basic, 'EXIT\nBSIC<home><right>A\n')).toContain('Bytes free');
    expect(press(basic, 'EXIT\n<up>\n')).toContain('Bytes free');
  });

  test('without the comforts, and in EDIT, they do nothing', () => {
    expect(press(new TestConsole(), '?1\n<up>?13<left>2\n')).toBe('?1\r\n 1 \r\nOk\r\n?132\r\n 132 \r\nOk\r\n');
    const basic = new TestConsole(COMFORTS);
    basic.type('10 END\nEDIT 10\n');
    basic.machine.pressCursorKey('left', toBytes('\x1bD'));
    expect(basic.press('\n')).toBe('END\r\n');
  });

  test('a program that reads single keys gets what the terminal sends', () => {
    const basic = new TestConsole(COMFORTS);
    basic.type('A$=INPUT$(3):?ASC(A$);MID$(A$,2)\n');
    basic.machine.pressCursorKey('end');
    basic.machine.pressCursorKey('up', toBytes('\x1bA'));
    expect(basic.press('!')).toBe(' 27 A!\r\nOk\r\n');
  });
});

test('after a Syntax error the line can be typed again', () => {
  const basic = new TestConsole(COMFORTS);
  expect(basic.type('20 PRNT "B"\nRUN\n')).toMatch(/Syntax error in 20\r\nOk\r\n$/);
  basic.type('20 PRINT "B"\n');
  expect(basic.machine.listing()).toBe('20 PRINT "B"');
});

describe('capitals', () => {
  test.each([
    ['10 PRINT "YES"', true],
    ['10 PRINT "YES":REM say "yes"\n20 \' or "no"', true],
    ['10 DATA YES,NO', true],
    ['10 PRINT "YES\n20 REM no', true],
    ['10 PRINT "YES"\n20 DATA "A:",no', false],
    ['10 PRINT "IT\'S":PRINT "Yes"', false],
    ['10 PREMIUM$="a":PRINT "B"', false],
    ['10 INPUT A$:PRINT "?"', false],
    ['10 E$=CHR$(27):PRINT E$+"p";"YES";E$"q"', true],
    ['10 PRINT CHR$(27)+"y5";CHR$(27);"pYES";CHR$(27)"Y!a"', true],
    ['10 C$=CHR$(27)+"[":PRINT C$+"1;7mYES";C$;"?25l";C$+N$+"m"', true],
    ['10 PRINT "\x1bpYES\x1b[0m"', true],
    ['10 PRINT CHR$(27)+"pYES":IF A$="y" THEN 10', false],
    ['10 PRINT CHR$(27)+"E";"YES";"no"', false],
    ['10 PRINT "YES OR ";"n"', false],
  ])('%j: %s', (listing, expected) => expect(expectsCapitals(listing)).toBe(expected));

  test('go to such a program alone, and only while the setting is on', () => {
    const basic = new TestConsole(COMFORTS);
    basic.type('10 INPUT "OK";A$:PRINT A$;INPUT$(1)\n');
    expect(basic.type('run\nyes\nn?"a"\n')).toBe('run\r\nOK? YES\r\nYESN\r\nOk\r\n?"a"\r\na\r\nOk\r\n');
    basic.machine.configure({ capitals: false });
    expect(basic.type('run\nyes\nn')).toContain('yesn');
    basic.machine.configure({ capitals: true });
    expect(basic.type('20 DATA a\nrun\nyes\nn')).toContain('yesn');
  });
});

test('at a breakpoint a command is answered at once, and the program can go on', () => {
  const basic = new TestConsole(COMFORTS);
  basic.machine.setBreakpoints([20]);
  basic.type('10 FOR I=1 TO 3\n20 S=S+I\n30 NEXT:PRINT S\nRUN\n');
  expect(basic.press('PRINT I\n')).toBe('PRINT I\r\n 1 \r\nOk\r\n');
  expect(basic.machine.inspect().line).toBe(20);
  basic.machine.resume('continue');
  basic.settle();
  expect(press(basic, '<up>\n')).toBe('PRINT I\r\n 2 \r\nOk\r\n');
  basic.machine.setBreakpoints([]);
  expect(basic.press('CONT\n')).toBe('CONT\r\n 6 \r\nOk\r\n');
});
