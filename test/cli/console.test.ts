import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { isPosix } from '../support/platform.ts';
import { hasTerminal, useCommand } from './command.ts';

const basic80 = useCommand();
const SIGN_ON = 'ISIS-II BASIC-80, V1.1\n23816 Bytes free\nOk\n';

function runListing(listing: string, input = '', flags = '') {
  basic80.write('p.bas', listing);
  return basic80.run(`${flags} p.bas`, input);
}

describe('basic80 FILE', () => {
  test("prints only the program's console, with LF line ends, and reads INPUT from standard input", () => {
    const listing = '10 INPUT "NAME";A$\n20 INPUT B\n30 PRINT A$;B';
    expect(runListing(listing, 'ADA\r\n36')).toEqual({ status: 0, stdout: 'NAME? ADA\n? 36\nADA 36 \n', stderr: '' });
    expect(runListing(listing, 'ADA\n36\n', '--no-echo').stdout).toBe('NAME? ? ADA 36 \n');
  });

  test('never obeys input that is left over', () => {
    expect(runListing('10 PRINT INPUT$(1)', 'YPRINT "OBEYED"\n').stdout).toBe('Y\n');
  });

  test.each([
    ['END', 0, ''],
    ['EXIT', 0, ''],
    ['STOP', 0, 'Break in 10\n'],
    ['GOTO 99', 1, 'Undefined line number in 10\n'],
    ['PRNT', 1, 'Syntax error in 10\n'],
    ['ON ERROR GOTO 20:ERROR 5\n20 END', 0, ''],
  ])('after %j exits %i', (statement, status, stdout) => {
    expect(runListing(`10 ${statement}`)).toEqual({ status, stdout, stderr: '' });
  });

  test('says so if input runs out', () => {
    expect(runListing('10 INPUT A')).toMatchObject({ status: 1, stderr: expect.stringContaining('input has ended') });
  });

  test('reports on standard error what was skipped or changed', () => {
    const { status, stdout, stderr } = runListing('MY GAME\n10 INPUT A$:PRINT “HI”', 'é\n');
    expect([status, stdout]).toEqual([0, '? e\nHI\n']);
    expect(stderr).toMatch(/Line 1: Skipped "MY GAME".*\n.*Line 2: .*U\+201C.*\n.*U\+00E9/);
  });

  test('offers --string-space when it would help', () => {
    const listing = '10 A$=SPACE$(200):PRINT LEN(A$)';
    expect(runListing(listing)).toMatchObject({ status: 1, stderr: expect.stringContaining('--string-space') });
    expect(runListing(listing, '', '--string-space 1000')).toMatchObject({ status: 0, stdout: ' 200 \n' });
  });

  test('runs a program in the internal format', () => {
    basic80.run('--drive 0=.', '10 PRINT 6*7\nSAVE "P"\n');
    expect(basic80.run('P').stdout).toBe(' 42 \n');
  });

  test('does not run part of a program that is too big', () => {
    const listing = Array.from({ length: 200 }, (_, i) => `${i + 1} PRINT "${'X'.repeat(200)}"`).join('\n');
    expect(runListing(listing)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('does not fit'),
    });
  });

  test('refuses a file past the limit', () => {
    expect(runListing('x'.repeat(2 << 20))).toMatchObject({ status: 2, stderr: expect.stringContaining('over 1 MB') });
  });

  test('stops quietly when its reader does', async () => {
    basic80.write('p.bas', '10 PRINT "FLOOD":GOTO 10');
    const running = basic80.start('p.bas');
    await running.shows('FLOOD');
    running.child.stdout.destroy();
    expect([await running.status, running.stderr]).toEqual([141, '']);
  });

  test.runIf(isPosix)('closes its files when it is interrupted', async () => {
    basic80.write('p.bas', '10 OPEN "O",1,"LOG":PRINT#1,"KEPT":PRINT "READY"\n20 GOTO 20');
    const running = basic80.start('--drive 0=. p.bas');
    await running.shows('READY');
    running.child.kill('SIGINT');
    expect([await running.status, basic80.read('LOG')]).toEqual([130, 'KEPT\r\n']);
  });

  test('ends with the program, though standard input stays open', async () => {
    basic80.write('p.bas', '10 INPUT A');
    const running = basic80.start('p.bas');
    running.child.stdin.write('1\n');
    expect(await running.status).toBe(0);
  });

  test('gives the same console when paced and held to a baud rate', () => {
    expect(runListing('10 FOR I=1 TO 3:PRINT I;:NEXT', '', '--speed 8080 --baud 1200').stdout).toBe(' 1  2  3 \n');
  });
});

describe('the console', () => {
  test('takes lines from a pipe', () => {
    expect(basic80.run('', 'PRINT 1+1\n')).toEqual({ status: 0, stdout: `${SIGN_ON}PRINT 1+1\n 2 \nOk\n`, stderr: '' });
  });

  test('starts with a program loaded', () => {
    expect(runListing('10 END', 'LIST\n', '-i').stdout).toBe(`${SIGN_ON}LIST\n10 END\nOk\n`);
  });

  test('is byte for byte with --raw', () => {
    const { status, stdout } = basic80.run('--raw', '?CHR$(27);CHR$(200);2\x7f1\r');
    expect([status, stdout]).toEqual([
      0,
      `${SIGN_ON}?CHR$(27);CHR$(200);221\n\x1b\xc8 1 \nOk\n`.replaceAll('\n', '\r\n'),
    ]);
  });
});

describe.runIf(hasTerminal)('on a terminal', () => {
  test('Backspace erases, CONTROL-C breaks a loop, and CONTROL-D leaves', async () => {
    const running = basic80.startOnTerminal('');
    await running.shows('Ok');
    running.child.stdin.write('10 PRINT 6*8\x7f7\r20 GOTO 20\rRUN\r');
    await running.shows(' 42');
    running.child.stdin.write('\x03');
    await running.shows('Break in 20');
    running.child.stdin.write('\x04');
    expect([await running.status, running.stdout]).toEqual([0, expect.stringContaining('8\b \b7')]);
  });

  test('INPUT echoes once, and CONTROL-C ends a program', async () => {
    basic80.write('p.bas', '10 INPUT A:PRINT A*2\n20 GOTO 20');
    const running = basic80.startOnTerminal('p.bas');
    await running.shows('? ');
    running.child.stdin.write('21\r');
    await running.shows(' 42');
    running.child.stdin.write('\x03');
    expect([await running.status, running.stdout]).toEqual([130, '? 21\r\n 42 \r\n^C\r\nBreak in 20\r\n']);
  });

  test.each([
    ['', ' 123 '],
    ['--1979-manners', ' 132 '],
  ])('the cursor keys with %j give %j', async (flags, printed) => {
    const running = basic80.startOnTerminal(flags);
    await running.shows('Ok');
    running.child.stdin.write('PRINT 13\x1b[D2\r\x04');
    await running.status;
    expect(running.stdout).toContain(printed);
  });

  test("a program gets the terminal that it was written for, and that one's arrow keys", async () => {
    basic80.write('p.bas', '10 PRINT CHR$(27)"Y!#"CHR$(27)"Faa"CHR$(27)"GKEY";:PRINT MID$(INPUT$(2),2)');
    const running = basic80.startOnTerminal('p.bas');
    await running.shows('KEY');
    running.child.stdin.write('\x1b[D');
    await running.status;
    expect(Buffer.from(running.stdout, 'latin1').toString()).toContain('\x1b[2;4H──KEYD');
  });

  test.each([
    ['--terminal ansi', 'A\r\n'],
    ['--terminal adm3a --raw', 'A\r\n'],
    ['--terminal adm3a', '\x1b[m\x1b[1;1H\x1b[JA\r\n\x1b[0m\x1b[?25h'],
  ])('%s shows %j', async (flags, shown) => {
    basic80.write('p.bas', '10 PRINT CHR$(26);"A"');
    const running = basic80.startOnTerminal(`${flags} p.bas`);
    await running.status;
    expect(running.stdout).toBe(shown);
  });

  test.each(['', '--raw'])('only harmless escape sequences get through %s', async (flags) => {
    basic80.write('p.bas', '10 E$=CHR$(27):PRINT E$"]0;TITLE"CHR$(7)E$"[6n"E$"[31mRED"');
    const running = basic80.startOnTerminal(`${flags} p.bas`);
    await running.status;
    expect(running.stdout).toBe('\x1b[31mRED\r\n\x1b[0m\x1b[?25h');
  });
});

describe('the command line', () => {
  test('has --help and --version', () => {
    expect(basic80.run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--drive N=PATH') });
    expect(basic80.run('--version').stdout).toBe(`${version}\n`);
  });

  test.each([
    ['--fast', "Unknown option '--fast'"],
    ['a.bas b.bas', 'Only one program'],
    ['missing\x1b.bas', 'missing?.bas: no such file or directory'],
    ['.', 'directory'],
    ['--drive games', '--drive takes N=PATH'],
    ['--drive 10=a', 'from 0 to 9'],
    ['--drive 1=a --drive 1=b', 'given twice'],
    ['--machine cpm', 'isis or rmx'],
    ['--terminal vt220', 'adm3a or h19'],
    ['--baud 300', 'not "300"'],
    ['--start 0E000H', 'needs --machine rmx'],
    ['--string-space 30000', 'Out of memory'],
    ['baprom a.bas', 'a FILE and an ADDRESS'],
  ])('refuses %j in one line', (args, cause) => {
    const { status, stdout, stderr } = basic80.run(args);
    expect([status, stdout, stderr.split('\n')]).toEqual([2, '', [expect.stringContaining(cause), '']]);
  });
});
