import { beforeEach, describe, expect, test } from 'vitest';
import { useCommand } from './command.ts';

const basic80 = useCommand();
const LOOP = '10 WHILE I<1:I=1:PRINT 1/3:WEND\n';
const THIRD = { status: 0, stdout: ' .333333 \n', stderr: '' };

describe('a listing', () => {
  test("runs where it fits under --machine auto, which is Intel's if it fits there", () => {
    basic80.write('loop.bas', LOOP);
    basic80.write('plain.bas', '10 PRINT 1/3');
    expect(basic80.run('--machine auto loop.bas')).toEqual(THIRD);
    expect(basic80.run('--machine auto plain.bas').stdout).toBe(' .3333334 \n');
  });

  test("otherwise runs as Intel's, with one piece of advice, and none under --raw", () => {
    basic80.write('loop.bas', LOOP);
    const { status, stdout, stderr } = basic80.run('loop.bas');
    expect([status, stdout]).toEqual([1, 'Syntax error in 10\n']);
    expect(stderr).toMatch(/^basic80: .* Try --machine mbasic5\.\n$/);
    expect(basic80.run('--raw loop.bas').stderr).toBe('');
  });

  test.each([
    ['10 ONXGOTO10', '--machine mbasic4'],
    ['10 A$=SPACE$(200)', '--machine mbasic5'],
    [Array.from({ length: 300 }, (_, i) => `${i} REM`.padEnd(100, '*')).join('\n'), '--machine mbasic5'],
    ['10 CLS:LOCATE 1,1', 'for GW-BASIC. In its way: CLS (line 10), LOCATE (line 10).'],
  ])('that fails is told why (%#)', (listing, advice) => {
    basic80.write('p.bas', listing);
    expect(basic80.run('p.bas').stderr).toContain(advice);
  });
});

describe("5.21's own file", () => {
  beforeEach(() => void basic80.run('--machine mbasic5 --drive B=.', `${LOOP}SAVE "B:T"\nSAVE "B:P",P\n`));

  test('runs on 5.21 unasked, and is refused by a machine that cannot read it', () => {
    expect([basic80.run('T.BAS'), basic80.run('P.BAS')]).toEqual([THIRD, THIRD]);
    const refusal = { status: 2, stdout: '', stderr: expect.stringContaining('--machine mbasic5') };
    expect([basic80.run('--machine isis T.BAS'), basic80.run('--machine mbasic4 P.BAS')]).toEqual([refusal, refusal]);
  });

  test('lists and is checked, unless it is protected', () => {
    expect(basic80.run('list T.BAS')).toEqual({ status: 0, stdout: LOOP, stderr: '' });
    expect(basic80.run('list P.BAS')).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining('protected') });
    expect(basic80.run('check T.BAS P.BAS')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^T.BAS: .* mbasic5\..*\nP.BAS: .* mbasic5\..*\nP.BAS: It is protected/),
    });
  });
});

test('check names the machine and each problem by the line of its file', () => {
  basic80.write('warned.bas', `TITLE\n${LOOP}`);
  basic80.write('bad.bas', '\n10 END\n20 GOTO 99\n70000 END\n');
  expect(basic80.run('check warned.bas')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^warned.bas: The best machine is mbasic5\..*\nwarned.bas:1: Warning: Skipped/),
  });
  expect(basic80.run('check --machine isis warned.bas').status).toBe(1);
  const { status, stdout } = basic80.run('check bad.bas warned.bas');
  expect([status, ...stdout.split('\n').slice(0, 3)]).toEqual([
    1,
    'bad.bas: The best machine is isis.',
    'bad.bas:3: Undefined line number. There is no line 99.',
    expect.stringMatching(/^bad.bas:4: Skipped/),
  ]);
  expect(basic80.run('check missing.bas bad.bas')).toMatchObject({ status: 2, stdout: expect.stringContaining(':3:') });
});

test.each(['asm', 'check', 'list'])('a program called %s runs, and does not hide that command', (name) => {
  basic80.write(name, '10 PRINT "RAN"\n');
  expect(basic80.run(`${name} --no-echo`)).toMatchObject({ status: 0, stdout: 'RAN\n' });
  expect(basic80.run(`${name} none`)).toMatchObject({ status: 2, stderr: expect.stringContaining('none: no such') });
});
