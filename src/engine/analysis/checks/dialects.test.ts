import { describe, expect, it } from 'vitest';
import { MODELS, TestConsole } from '../../../../test/support/console.ts';
import { lexLine } from '../syntax/lexer.ts';
import { applyFix } from './problem.ts';
import { findProblems } from './problems.ts';

const check = (model, lines) =>
  findProblems(MODELS[model], lines).map(
    ({ index, from, to, message }) => `${lines[index].slice(from, to)} | ${message}`,
  );
const fixed = (model, lines) => applyFix(lines, findProblems(MODELS[model], lines)[0].fix);

it('lexes long names and WHILE as 5.21 does', () => {
  const lexemes = lexLine(MODELS.mbasic5.dialect, '10 WHILE end.of.total%<&HFF');
  expect(lexemes.map(({ kind, text }) => `${kind} ${text}`)).toEqual([
    'label 10',
    'keyword WHILE',
    'name end.of.total%',
    'keyword <',
    'number &HFF',
  ]);
});

it.each([
  ['mbasic5', ['10 WHILE X<3:X=X+1:WEND:A=&HFF']],
  ['mbasic5', ['10 SPEED=1:SPIN=2:TOTAL=3:SCORE=4:REMAINDER=5:LETTER=6', '20 PRINT SCORE;TOTAL;LETTER']],
  ['mbasic5', ['10 IF N THEN DIM A(N)', '20 FOR I=1 TO 2:IF N THEN FOR J=1 TO N:NEXT J', '30 NEXT I']],
  ['mbasic5', ['10 PRINT UNSET.TOTAL;FNTOTAL(1)', '20 DEF FNTOTAL(X)=X']],
  ['mbasic4', ['10 FORI=1TO9:IFI>2THENNEXTI', '20 IF N THEN DEF FNA(X)=X', '30 FOR J=1 TO 2']],
])('%s has no problem with %j', (model, lines) => expect(check(model, lines)).toEqual([]));

it.each([
  ['mbasic5', ['10 FORI=1TO9'], 'FORI | FORI is read as one name. BASIC-80 5.21 finds FOR only as a word of its own'],
  ['mbasic5', ['10 A=1:B=2', '20 PRINT AORB'], 'AORB | AORB is read as one name.'],
  ['mbasic5', ['10 A=1:WHILE A'], 'WHILE | WHILE without WEND. No WEND further down'],
  ['mbasic5', ['10 FOR I=1 TO 2'], /FOR Without NEXT. No NEXT further down closes this loop.$/],
  ['mbasic5', ['10 FNAME$="A"'], 'FNAME starts with the keyword FN'],
  ['mbasic5', ['10 IF A THEN DATA 1'], 'DATA straight after THEN is ignored'],
  ['mbasic5', ['10 DO'], 'DO is not in BASIC-80 5.21. Put the loop between WHILE'],
  ['mbasic5', ['10 RENAME "A" TO "B"'], 'Write NAME "OLD" AS "NEW".'],
  ['mbasic5', ['10 CLS'], 'Begin the program with WIDTH 255'],
  ['mbasic4', ['10 WHILE X<3'], 'WHILE is not in BASIC-80 4.51.'],
  ['mbasic4', ['10 RANDOMIZE'], 'RANDOMIZE is not in BASIC-80 4.51. X=RND(-N)'],
  ['mbasic4', ['10 TOTAL=1'], 'TOTAL has the keyword TO in it, which BASIC-80 4.51 finds'],
  ['mbasic4', ['10 SPEED=1:SPIN=2'], 'SPIN and SPEED are one variable'],
])('%s finds one problem in %j', (model, lines, expected) => {
  const matching = typeof expected === 'string' ? expect.stringContaining(expected) : expect.stringMatching(expected);
  expect(check(model, lines)).toEqual([matching]);
});

describe('a fix', () => {
  it.each([
    ['mbasic5', ['10 A=0FFH'], ['10 A=&HFF']],
    ['mbasic4', ['10 A=17Q'], ['10 A=&O17']],
    ['mbasic4', ['10 A=RND*6'], ['10 A=RND(1)*6']],
    ['mbasic4', ['10 A=B[2'], ['10 A=B^2']],
    ['mbasic5', ['10 LOCATE 5,10'], ['10 PRINT CHR$(13);CHR$(27);"[5;10H";']],
    [
      'mbasic5',
      ['10 TOTAL=0:LETB=1:DEFFNA(X)=X', '20 FORI=1TO9:IFIANDBTHENPRINTTAB(I);"TO";TOTAL', "30 NEXTI:DATATO,ON:REMIT'S"],
      [
        '10 TOTAL=0:LET B=1:DEF FNA(X)=X',
        '20 FOR I=1 TO 9:IF I AND B THEN PRINT TAB(I);"TO";TOTAL',
        "30 NEXT I:DATA TO,ON:REM IT'S",
      ],
    ],
  ])('on %s leaves %j without a problem', (model, lines, expected) => {
    expect(fixed(model, lines)).toEqual(expected);
    expect(check(model, expected)).toEqual([]);
  });

  it.each([
    ['10 R=3:LOCATE R+1,LEN("AB")*5', '\x1b[4;10H'],
    ['10 P=130:PRINT@P,"A";', '\x1b[3;3HA'],
  ])('makes %s put the cursor there', (line, sent) => {
    const console = new TestConsole({ model: 'mbasic4' });
    expect(console.type(`${fixed('mbasic4', [line])[0]}\nRUN\n`)).toContain(sent);
  });
});
