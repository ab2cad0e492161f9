import { describe, expect, test } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';
import { toBytes, toText } from '../../engine/bytes.ts';
import { INTEL_SYNTAX } from '../../engine/dialects/intel/syntax.ts';
import { importFile, importProgram, MOST_IMPORT_BYTES } from './import.ts';
import { describeNote } from './notes.ts';

const LINES = ['10 REM SUMS', '20 PRINT "TWO - ONE IS";2-1', '30 END'];
const CLEAN = LINES.map((line) => `${line}\r\n`).join('');
const utf8 = (text: string) => Buffer.from(text);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

function imported(text: string | Uint8Array, name?: string) {
  const { kind, data, notes } = importFile(typeof text === 'string' ? utf8(text) : text, name);
  return { kind, text: toText(data), notes: notes.map(describeNote) };
}

describe('a listing comes out clean, with nothing to report, from', () => {
  test.each([
    ['CR LF', utf8(CLEAN)],
    ['LF', utf8(LINES.join('\n'))],
    ['CR', utf8(LINES.join('\r'))],
    ['LF CR', utf8(LINES.join('\n\r'))],
    ['CR CR LF', utf8(LINES.join('\r\r\n'))],
    ['mixed line ends', utf8(`${LINES[0]}\r\n${LINES[1]}\n${LINES[2]}\r`)],
    ['UTF-8 with a mark', utf8(`\ufeff${CLEAN}`)],
    ['UTF-16LE', utf16(`\ufeff${CLEAN}`)],
    ['UTF-16BE', utf16(`\ufeff${CLEAN}`).swap16()],
    ['UTF-16LE with no mark', utf16(CLEAN)],
    ['UTF-16BE with no mark', utf16(CLEAN).swap16()],
    ['UTF-16 with an end mark', Buffer.concat([utf16(`\ufeff${CLEAN}`), utf8('\x1a')])],
    ['CONTROL-Z padding', utf8(CLEAN.padEnd(128, '\x1a'))],
    ['a NUL leader and padding', utf8(`${'\0'.repeat(200)}${CLEAN}`.padEnd(1024, '\0'))],
    ['indents, blank lines and page breaks', utf8(`\n  ${LINES[0]}\n \t\n\t${LINES[1]}\n\f${LINES[2]}\n\n`)],
  ])('%s', (_, bytes) => expect(imported(bytes)).toEqual({ kind: 'listing', text: CLEAN, notes: [] }));
});

describe('what is changed is reported', () => {
  test("a word processor's characters, in UTF-8 or Windows-1252", () => {
    const note =
      'Line 2: BASIC-80 holds only ASCII text, so U+00A0 became a space, “ (U+201C) became ", – (U+2013) became -, ” (U+201D) became ".';
    const fancy = CLEAN.replace('PRINT "TWO - ONE IS"', 'PRINT\xa0“TWO – ONE IS”');
    expect(imported(fancy)).toEqual({ kind: 'listing', text: CLEAN, notes: [note] });
    const narrow = toBytes(fancy.replace('“', '\x93').replace('”', '\x94').replace('–', '\x96'));
    expect(imported(narrow).notes).toEqual(['It is not UTF-8, so it was read as Windows-1252.', note]);
  });

  test('curly quotes inside a string do not end it', () => {
    expect(imported('10 PRINT "SAY “HI” NOW";“A”').text).toBe(`10 PRINT "SAY 'HI' NOW";"A"\r\n`);
  });

  test('characters that BASIC-80 cannot hold', () => {
    expect(imported('10 PRINT "é€\x07"\x1b')).toMatchObject({
      text: '10 PRINT "e?\x07"\r\n',
      notes: [
        expect.stringMatching(/^Line 1: .* é \(U\+00E9\) became e, € \(U\+20AC\) became \?, U\+001B was dropped/),
      ],
    });
  });

  test('ESC in a string stays in the file, and is left out of the program as LOAD leaves it out', () => {
    const text = '10 PRINT "\x1bE"\r\n';
    expect(imported(text)).toMatchObject({ text, notes: [expect.stringContaining('Write CHR$(27)')] });
    expect(importProgram(toBytes(text)).program).toBe('10 PRINT "E"');
  });

  test('a line is kept if any machine takes it, unless it is for one that does not', () => {
    const text = `10 WHILE A.B\r\n20 PRINT 18Q\r\n${'30 REM'.padEnd(255, '*')}\r\n`;
    expect(imported(text)).toMatchObject({ text, notes: [] });
    expect(importProgram(toBytes(text), INTEL_SYNTAX).program).toBe('10 WHILE A.B');
  });

  test('titles, even those that start with a number', () => {
    expect(imported(`23 MATCHES\n3-D PLOT\nBy someone\n\n${LINES.join('\n')}\n7\n`, 'game.bas')).toMatchObject({
      text: CLEAN,
      notes: [
        'Line 1: Skipped "23 MATCHES": it looks like a title.',
        'Line 2: Skipped "3-D PLOT": it looks like a title.',
        'Line 3: Skipped "By someone": it has no line number.',
        'Line 8: Skipped "7": it is only a number.',
      ],
    });
  });

  test('lines that are too long or numbered too high', () => {
    const fits = '40 REM'.padEnd(255, '*');
    expect(imported(`${CLEAN}${fits}\r\n${fits}*\r\n65530 END\r\n${'50 END'.padEnd(300)}`)).toMatchObject({
      text: `${CLEAN}${fits}\r\n50 END\r\n`,
      notes: [
        expect.stringMatching(/^Line 5: Skipped .*: it has 256 characters, and a line holds 255\.$/),
        'Line 6: Skipped "65530 END": a line number cannot pass 65529.',
        'Line 7: Blanks at its end were dropped to make it fit.',
      ],
    });
  });

  test.each([
    ['stale lines', utf8(`${CLEAN}\x1a20 PRINT "OLD"`)],
    ['a whole sector of them', utf8(`${CLEAN}\x1a20 PRINT "OLD"\r\n`.padEnd(256, 'X'))],
    ['a binary tail', toBytes(`${CLEAN}\x1a${'\x01\0\xc3\0'.repeat(200)}`)],
    ['stale lines in UTF-16', utf16(`\ufeff${CLEAN}\x1a20 PRINT "OLD"`)],
  ])('%s after the end mark', (_, bytes) => {
    expect(imported(bytes)).toEqual({ kind: 'listing', text: CLEAN, notes: [expect.stringContaining('end mark')] });
  });

  test('parity bits', () => {
    const even = toBytes(CLEAN).map((byte) => byte | (byte.toString(2).replaceAll('0', '').length << 7));
    expect(imported(even)).toEqual({ kind: 'listing', text: CLEAN, notes: ['Its parity bits were cleared.'] });
  });

  test('notes past a thousand are counted', () => {
    const { notes } = importProgram(utf8(`10 END\n${'x\n'.repeat(1500)}`));
    expect([notes.length, notes[1000].message]).toEqual([1001, expect.stringContaining('500 more')]);
  });
});

describe('text that the original loads keeps its meaning', () => {
  test.each([
    ['any order, and a slip', '5 PRNT\r\n30 END\r\n10 A=1\r\n20 STOP\r\n'],
    ['tabs, and blanks at the end', '10\tPRINT "A\tB  \r\n'],
    ['a line feed as SAVE writes it', '10 PRINT 1;\n\r\x0020 ;3\r\n'],
  ])('%s', (_, text) => expect(imported(text)).toEqual({ kind: 'listing', text, notes: [] }));

  test('a later line replaces or deletes an earlier', () => {
    const { program, notes } = importProgram(utf8('10 A=1\n20 B=1\n10 A=2\n20\n'));
    const { machine } = new TestConsole();
    expect([machine.setProgram(program), machine.listing()]).toEqual([[], '10 A=2']);
    expect(notes.map(describeNote)).toEqual([
      'Line 3: It replaces the earlier 10.',
      'Line 4: It deletes the earlier 20.',
    ]);
  });

  test.each(['\n', '\r', '\r\n', '\n\r'])('LF CR continues a line, in a file whose lines end in %j', (end) => {
    expect(importProgram(utf8(`10 PRINT 1+\n\r2+3${end}20 END${end}`))).toMatchObject({
      program: '10 PRINT 1+\v2+3\n20 END',
      notes: [],
    });
  });

  test('LF CR continues a line twice over, and before a number', () => {
    expect(importProgram(utf8('10 IF A THEN\n\r\n\r20 ELSE 30\n')).program).toBe('10 IF A THEN\v\v20 ELSE 30');
  });

  test('a line feed alone, in a file of CR LF lines, continues its line', () => {
    expect(importProgram(utf8('10 DATA 1,\n2,3\r\n20 END\r\n')).program).toBe('10 DATA 1,\v2,3\n20 END');
  });
});

describe('data is kept byte for byte', () => {
  test.each([
    ['numbers', ' 1  2  3 \r\n 10  20  30 \r\n'],
    ['records', '1,"ADA",36\n2,"ALAN",41\n'],
    ['a list whose words start like keywords', '1 PRINTER,45\n2 NEW YORK\n3 ONIONS\n4 REMINGTON\n5 DATABASE\n6 END\n'],
    ['addresses', '10 DOWNING STREET\n221 BAKER STREET\n'],
    ['a log', '2024-01-05 12:00 RUN\n2024-01-05 12:01 STOP\n'],
    ['prose that quotes a program', `${'Some words.\n'.repeat(20)}10 PRINT "HI"\n`],
    ['Intel HEX', ':0100000076FF\r\n:00000001FF\r\n'],
    ['a random file that starts with FF', `\xff\0${'ADA'.padEnd(126)}`],
    ['a random file that starts with FE', `\xfe\0${'ADA'.padEnd(126)}`],
    ['nothing', ''],
  ])('%s', (_, text) => expect(imported(toBytes(text))).toEqual({ kind: 'data', text, notes: [] }));

  test('the name settles a doubtful case', () => {
    expect(imported('10 CLS\r\n', 'a.bas').kind).toBe('listing');
    expect(imported('1,2\n3,4\n', 'a.bas').kind).toBe('data');
    expect(imported('1 X=5\n2 X=7\n', 'points.dat').kind).toBe('data');
    expect(imported(`${'Some words.\n'.repeat(20)}10 END\n`, 'game.bas').kind).toBe('listing');
  });
});

describe('a file that must be a program is refused', () => {
  test.each([
    ['if it is empty', utf8('\n'), /empty/],
    ['if it has no numbers', utf8('PRINT 1'), /no numbered line.*"PRINT 1"/],
    ['if it is not text', Uint8Array.from({ length: 99 }, (_, i) => i), /not text/],
    ['past the limit', new Uint8Array(MOST_IMPORT_BYTES + 1), /over 1 MB/],
  ])('%s', (_, bytes, message) => expect(() => importProgram(bytes)).toThrow(message));
});
