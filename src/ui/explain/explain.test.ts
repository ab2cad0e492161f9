import { describe, expect, it } from 'vitest';
import { toText } from '../../engine/bytes.ts';
import { ErrorCode, errorMessage } from '../../engine/errors.ts';
import { Machine } from '../../engine/machine.ts';
import { applyFix } from '../../engine/analysis/checks/problem.ts';
import { explainError } from './explain.ts';
import { ISIS } from '../../engine/machines/isis.ts';
import { MBASIC_4 } from '../../engine/machines/mbasic4.ts';
import { MBASIC_5 } from '../../engine/machines/mbasic5.ts';
import { meaningOf, meaningsOf } from './meanings.ts';

function run(lines: string[], model = ISIS) {
  let output = '';
  let error;
  const machine = new Machine(
    { write: (bytes) => (output += toText(bytes)), onEvent: (event) => event.type === 'error' && (error = event) },
    { batch: true },
    model,
  );
  machine.setProgram(lines.join('\n'));
  machine.start();
  while (machine.run(50).reason === 'budget');
  return { output, note: error && explainError(model, error, machine.listing(), machine.inspect()) };
}

describe('a cure makes the program work', () => {
  it.each([
    ['Add CLEAR 2000', ['10 A$=SPACE$(200)', '20 PRINT "DONE"']],
    ['Change to CLEAR 2000', ['10 CLEAR 150', '20 A$=SPACE$(200):PRINT "DONE"']],
    [
      'Guard each ON with an IF',
      ['10 ON I GOTO 50,50', '20 ON I+9 GOSUB 50', '30 ON 1 GOTO 40', '35 STOP', '40 PRINT "DONE":END', '50 STOP'],
    ],
    ['Put A=A: before it', ['10 FOR X=1 TO 2', '20 IF X THEN FOR A=1 TO 2:NEXT A', '30 NEXT X:PRINT "DONE"']],
    ['Rename it TTL', ['10 TOTAL=1', '20 IF TOTAL THEN PRINT "DONE"']],
    ['Write it that way', ['10 BEEP', '20 BEEP:PRINT "DONE"']],
  ])('%s', (label, lines) => {
    const { cure } = run(lines).note;
    expect(cure.label).toBe(label);
    const cured = run(applyFix(lines, cure));
    expect(cured.note).toBeUndefined();
    expect(cured.output).toMatch(/DONE\r\n$/);
  });
});

describe('the cause', () => {
  it.each([
    [['10 Z=3:ON Z GOTO 10,10'], 'Here Z must be from 1 to 2, and it is 3.'],
    [['10 Z=1:A=SQR(-Z):ON Z GOTO 10,10'], 'Here Z is 1; A is 0.'],
    [['10 DIM B(4,2):I%=5', '20 B(I%,1)=0'], 'Here B( ) runs from 0 to 4, 0 to 2; I% is 5.'],
    [['10 IF 1 THEN DIM A(20)', '20 A(15)=1'], 'In line 10: DIM straight after THEN is ignored'],
    [['10 GOTO 99'], 'There is no line 99.'],
    [['10 WHILE X<3'], 'WHILE is not in BASIC-80'],
    [['10 FOR I=1 TO 2', '20 IF I THEN NEXT I'], 'No NEXT further down'],
  ])('of %j', (lines, cause) => expect(run(lines).note.cause).toContain(cause));
});

it.each([
  ['an ON with a statement after it', ['10 ON 0 GOSUB 10:PRINT']],
  ['an ON that draws a random number', ['10 ON RND+5 GOTO 10']],
  ['a CLEAR that is worked out', ['10 N=50:CLEAR N*2', '20 A$=SPACE$(200)']],
  ['full memory', ['10 DIM A(5910)', '20 A$=SPACE$(200)']],
])('offers no cure for %s', (_, lines) => {
  const { cause, cure } = run(lines).note;
  expect(cause).toBeDefined();
  expect(cure).toBeUndefined();
});

it('finds the cause of a Syntax error in a direct line', () => {
  const view = new Machine({ write: () => undefined }).inspect();
  const { cause, cure } = explainError(ISIS, { code: ErrorCode.Syntax, typed: 'files' }, '', view);
  expect(cause).toBe('FILES is not in BASIC-80. List the files with DIR.');
  expect(cure).toBeUndefined();
});

it('types the CLEAR where no line can go before the first', () => {
  expect(run(['0 A$=SPACE$(200)']).note.cure.command).toBe('CLEAR 2000');
});

it.each([ISIS, MBASIC_5, MBASIC_4])(
  'has a meaning for each error that $name has a message for',
  ({ name, dialect }) => {
    const codes = Array.from({ length: 255 }, (_, i) => i + 1);
    const worded = codes.filter(
      (code) => !/^(Unprintable error|\?|Mode-mismatch)$/.test(errorMessage(code, dialect.errors.messages)),
    );
    const meanings = new Map(meaningsOf(name));
    expect([...meanings.keys()].filter((code) => code !== ErrorCode.Unprintable)).toEqual(worded);
    expect(new Set(meanings.values()).size).toBe(meanings.size);
    expect(meaningOf(200, name)).toBe(meanings.get(ErrorCode.Unprintable));
  },
);

describe('the advice fits the machine', () => {
  it("tells 5.21's long names apart", () => {
    const { note } = run(['10 RATE.A=-4:RATE.B=1', '20 PRINT SQR(RATE.A*RATE.B)'], MBASIC_5);
    expect(note.cause).toBe('Here RATE.A is -4; RATE.B is 1.');
  });

  it('offers no CLEAR for strings on 5.21, and one that works on 4.51', () => {
    const { note } = run(['10 DIM A$(300)', '20 FOR I=1 TO 300:A$(I)=SPACE$(255):NEXT'], MBASIC_5);
    expect(note).toMatchObject({ meaning: expect.stringContaining('all the memory') });
    expect(note.cure).toBeUndefined();
    const lines = ['10 A$=SPACE$(200)'];
    expect(run(applyFix(lines, run(lines, MBASIC_4).note.cure), MBASIC_4).note).toBeUndefined();
  });

  it('does not blame an ON that falls through', () => {
    expect(run(['10 A=SQR(-1):ON 5 GOTO 10'], MBASIC_5).note.cure).toBeUndefined();
  });
});
