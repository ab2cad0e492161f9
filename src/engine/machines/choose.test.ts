import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';
import { holds } from '../../../test/support/property.ts';
import { examplesDiskette } from '../../storage/examples/diskette.ts';
import { applyFix } from '../analysis/checks/problem.ts';
import { toText } from '../bytes.ts';
import { MACHINE_MODELS } from '../host.ts';
import { machineAfterError } from './after-error.ts';
import { chooseMachine } from './choose.ts';
import { foreignBasicOf } from './foreign.ts';

const numbered = (text: string) => text.split(' / ').map((line, i) => `${(i + 1) * 10} ${line}`);
const listing = (text: string) => numbered(text).join('\n');

/** What a program prints, and the error that stops it, if one does. */
function run(model, program: string) {
  let failure;
  const console = new TestConsole({ model }, { onEvent: (event) => event.type === 'error' && (failure = event) });
  expect(console.machine.setProgram(program)).toEqual([]);
  return { screen: console.type('RUN\nK', 50_000), failure };
}

describe('the choice', () => {
  it.each([
    ['isis', 'WHILE A<3:A=A+1:WEND', 'mbasic5', "On Intel's BASIC-80, WEND in line 10 cannot be read."],
    ['isis', 'TOTAL=1', 'mbasic5', 'TOTAL=1 in line 10'],
    ['isis', 'K$=INKEY$', 'mbasic5', 'INKEY$ would be taken for a variable'],
    ['isis', 'SPEED=1:SPIN=2', 'mbasic5', 'SPEED and SPIN would be one variable'],
    ['isis', 'REMAINDER=1:PRINT REMAINDER', 'mbasic5', 'REMAINDER'],
    ['isis', 'OPEN "I",1,"B:SCORES"', 'mbasic5', '"B:SCORES" is no file name'],
    ['isis', 'F$="A:"+N$:OPEN "I",1,F$', 'mbasic5', '"A:" is no file name'],
    ['isis', 'RUN "STARTREK.BAS"', 'mbasic5', '"STARTREK.BAS" is no file name'],
    ['isis', 'F$="ADDRESS.DAT":OPEN "I",1,F$', 'mbasic5', '"ADDRESS.DAT" is no file name'],
    ['isis', 'PRINT USING "& IS ##";A$,A', 'mbasic5', 'PRINT USING'],
    ['isis', 'DIM A(7000)', 'mbasic5', 'memory'],
    ['isis', 'DIM A(10500)', 'mbasic4', 'memory'],
    ['isis', 'FORI=1TO3:LPRINTI:NEXT', 'mbasic4', 'LPRINTI'],
    ['isis', 'FOR I=1 TO 3 / IF I=2 THEN NEXT I / NEXT I', 'mbasic4', 'FOR and NEXT do not pair up at line 20'],
    ['isis', 'DIM A$(5) / PRINT A$(RND(1)*5+1)', 'mbasic4', 'line 20 would round'],
    ['isis', 'X=3*RND(1)+1 / ON X GOTO 10,20,20', 'mbasic4', 'line 20 would round'],
    ['mbasic5', 'FORI=1TO3:PRINTI:NEXT', 'mbasic4', 'FORI=1TO3'],
    ['isis', 'READ A:DATA 1, &HFF', 'mbasic5', '&H in line 10'],
    ['isis', 'REMARKABLE / LPRINT', 'mbasic4', 'LPRINT'],
    ['mbasic5', 'DATA1,2', 'mbasic4', 'DATA1'],
    ['mbasic5', 'LETA=1:PRINT A', 'mbasic4', 'LETA would be read as one name'],
    ['mbasic5', 'A=0FFH', 'isis', '0FFH'],
    ['mbasic5', 'OPEN "O",1,":LP:"', 'isis', '":LP:"'],
    ['mbasic5', 'OPEN "O",5,"A"', 'isis', 'up to 3'],
    ['mbasic4', 'PRINT "A@B"', 'mbasic5', 'erases'],
  ])('leaves %s for %j', (present, text, machine, reason) => {
    expect(chooseMachine(listing(text), present)).toEqual({ machine, reason: expect.stringContaining(reason) });
  });

  it.each([
    ['isis', 'FORI=1TO3:IFA(I)THENPRINTTAB(I);"WHILE INKEY$" / NEXTI:REM TOTAL / DATA WEND'],
    ['isis', 'INKEY$="A":PRINT INKEY$'],
    ['isis', 'X=INT(RND(1)*5):PRINT A(X);A(INT(RND(1)*5));SQR(RND(1))'],
    ['isis', 'PRINT "A:":A$="A:"'],
    ['isis', 'PRINT 1+ / GOTO 99'],
    ['rmx', 'OPEN "O",1,":L1:":A=0FFH'],
    ['mbasic5', 'IF A%(1)THEN B%=2 ELSE PRINT 1/3'],
    ['mbasic4', 'FOR I=1 TO 3:FOR J=1 TO 3 / NEXT J,I'],
  ])('stays on %s for %j', (present, text) => {
    expect(chooseMachine(listing(text), present)).toEqual({ machine: present });
  });

  it('leaves a machine whose memory the text does not fit, and no sooner', () => {
    const remarks = (count: number) => listing(Array(count).fill('REM'.padEnd(97, '*')).join(' / '));
    expect([236, 240, 400].map((count) => chooseMachine(remarks(count)).machine)).toEqual([
      'isis',
      'mbasic5',
      'mbasic4',
    ]);
    expect(new TestConsole().machine.setProgram(remarks(240))).not.toEqual([]);
  });

  it.each(['isis', 'mbasic5', 'mbasic4'])('gives a file that %s saved to that machine', (model) => {
    const { machine } = new TestConsole({ model });
    machine.setProgram('10 FOR I=1 TO 2:PRINT I:NEXT');
    for (const present of ['isis', 'mbasic5'])
      expect(chooseMachine(machine.programImage(), present).machine).toBe(model);
  });

  it('takes none of the examples for a foreign BASIC', () => {
    for (const { name, data } of examplesDiskette())
      expect(foreignBasicOf(toText(data).split('\r\n')), name).toBeUndefined();
  });
});

describe('after an error', () => {
  it.each([
    ['isis', 'ON X GOTO 10 / PRINT', 'mbasic5'],
    ['isis', 'ONXGOTO10 / PRINTX', 'mbasic4'],
    ['isis', 'FOR I=1 TO 2 / GOTO 40 / NEXT I / NEXT I', 'mbasic4'],
    ['mbasic5', 'FOR I=1 TO 2 / GOTO 40 / NEXT I / NEXT I', 'mbasic4'],
    ['isis', 'A$=SPACE$(200)', 'mbasic5'],
    ['isis', 'N=7000:DIM A(N)', 'mbasic5'],
    ['mbasic5', 'N=10500:DIM A(N)', 'mbasic4'],
    ['mbasic5', 'N=N+1:IF N<200 THEN GOSUB 10', 'mbasic4'],
    ['isis', 'IF 1 THEN DIM A(20) / A(20)=1', 'mbasic5'],
    ['mbasic4', 'PRINT 1/X', 'mbasic5'],
    ['mbasic5', 'DIM A(2):N=N+1:IF N<2 THEN 10', 'isis'],
    ['isis', 'DIM A(2):N=5 / PRINT A(N/2)', 'mbasic4'],
  ])('on %s, %j is offered a machine where it works', (present, text, machine) => {
    const { failure } = run(present, listing(text));
    expect(machineAfterError(listing(text), present, failure)?.machine).toBe(machine);
    expect(run(machine, listing(text)).failure).toBeUndefined();
  });

  it.each([
    ['isis', 'PRINT SQR(-1)'],
    ['isis', 'A(11)=1'],
    ['isis', 'NEXT'],
    ['isis', 'IF1THENA$=SPACE$(200)'],
    ['isis', 'A=0FFH:ON X GOTO 10'],
    ['isis', 'GOSUB 10'],
  ])('on %s, %j is offered none', (present, text) => {
    expect(machineAfterError(listing(text), present, run(present, listing(text)).failure)).toBeUndefined();
  });
});

describe('a foreign listing', () => {
  it.each([
    ['KEY OFF:CLS:RANDOMIZE TIMER / LOCATE 2,3:PRINT "A"', 'GW-BASIC', '\x1b[2;3HA'],
    ['CLS:PRINT@64,2[3;RND(1)', 'TRS-80 BASIC', '\x1b[2;1H 8  1 '],
    ['CLS:K$=INKEY$:FORI=1TO2:PRINTI[2;:NEXT', 'TRS-80 BASIC', ' 1  4 '],
    ['PRINT CHR$(147):GET K$:PRINT "A"', 'Commodore BASIC', '\x1b[2J\x1b[H\r\nA'],
    ['HOME:INVERSE:PRINT "A"', 'Applesoft BASIC', '\x1b[7mA'],
    ['VTAB 3:HTAB 2*2', 'Applesoft BASIC', '\x1b[3d\x1b[4G'],
    ['CLS:PRINT RND(6)', 'TRS-80 BASIC', '\x1b[H 2 '],
    ['CLS:PRINT "A"', 'GW-BASIC or TRS-80 BASIC', '\x1b[HA'],
    ['FOR I=1 TO 30:LOCATE I,1:NEXT', 'GW-BASIC', '\x1b[30;1H'],
  ])('%j is named and translated', (text, name, printed) => {
    const foreign = foreignBasicOf(numbered(text));
    expect(foreign.name).toBe(name);
    const { screen, failure } = run(foreign.machine, applyFix(numbered(text), foreign.fix).join('\n'));
    expect([screen, failure]).toEqual([expect.stringContaining(printed), undefined]);
  });

  it.each([
    ['CLS:SCREEN 1 / CIRCLE (1,1),5 / CLS', 'GW-BASIC', ['CLS 10,30', 'SCREEN 10', 'CIRCLE 20']],
    ['POKE 53280,0 / SYS 49152', 'Commodore BASIC', ['POKE 10', 'SYS 20']],
    ['LOCATE 1,1 / PRINT 1+', 'GW-BASIC', ['LOCATE 10', 'Other text 20']],
  ])('%j is named with what stands in its way', (text, name, obstacles) => {
    const foreign = foreignBasicOf(numbered(text));
    expect([foreign.name, foreign.fix]).toEqual([name, undefined]);
    expect(foreign.obstacles.map(({ subject, lines }) => `${subject} ${lines}`)).toEqual(obstacles);
  });

  it.each(['CLS=1:COLOR=2:HOME$="":PRINT "CLS"', 'WHILE A:WEND', 'PRINT 1+', 'A[1]=2'])('%j is not one', (text) => {
    expect(foreignBasicOf(numbered(text))).toBeUndefined();
  });
});

it('gives an answer for any text', () => {
  const pieces =
    `CLS LOCATE PRINT @ [ ( ) " : , ; = $ & A B1 1 .5 RND FOR TO NEXT IF THEN ELSE REM DATA OPEN DIM ' é`.split(' ');
  const line = fc.array(fc.constantFrom(...pieces, ' ', '\v'), { maxLength: 12 }).map((parts) => parts.join(''));
  holds(
    fc.property(fc.array(line, { maxLength: 5 }), fc.constantFrom(...MACHINE_MODELS), (texts, present) => {
      const lines = texts.map((text, i) => `${i * 30_000}${text}`);
      const { machine } = chooseMachine(lines.join('\n'), present);
      expect(chooseMachine(lines.join('\n'), machine).machine).toBe(machine);
      expect(foreignBasicOf(lines, present)?.obstacles).not.toEqual([]);
    }),
  );
});
