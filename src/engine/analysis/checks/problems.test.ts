import { describe, expect, it } from 'vitest';
import { ISIS } from '../../machines/isis.ts';
import { applyFix } from './problem.ts';
import { findProblems as findProblemsWith } from './problems.ts';

const findProblems = findProblemsWith.bind(undefined, ISIS);

/** The text that each problem marks, with its message. */
const check = (...lines: string[]) =>
  findProblems(lines).map(({ index, from, to, message }) => `${lines[index].slice(from, to)} | ${message}`);

it.each([
  [['10 FOR I=1 5:NEXT'], ': | Syntax error. The form is FOR name=first TO last'],
  [['10 MID$ (A$,1)="X"'], 'no blank before the bracket'],
  [['10 A=(1+2'], '2 | Syntax error. Check the brackets'],
  [['10 PRIMT "HI"'], 'PRIMT | PRIMT is not a keyword. Did you mean PRINT?'],
  [['10 A=1:imput "N";N'], 'imput | IMPUT is not a keyword. Did you mean INPUT?'],
  [['10 IF A THEN GOSBU 10'], 'Did you mean GOSUB?'],
  [['10 RETRUN'], 'Did you mean RETURN?'],
  [['10 PRNT:END'], 'Did you mean PRINT?'],
  [['10 PRRINT A$'], 'Did you mean PRINT?'],
  [['10 SAY "HI"'], '"HI" | Syntax error. A statement starts with a keyword'],
  [['10 ON X GOTO 10,99'], '99 | Undefined line number. There is no line 99.'],
  [['10 FOR I=1 TO 3'], 'FOR | FOR WITHOUT NEXT.'],
  [['10 A$=1'], 'Type mismatch.'],
  [['10 SPEED=1', '20 SPIN=2'], 'SPIN | SPIN and SPEED are one variable'],
  [['10 total=1'], 'total | TOTAL has the keyword TO in it'],
  [['10 PRINT SCORE'], 'SCORE | SCORE has the keyword OR in it'],
  [['10 REMAINDER=1'], 'REMAINDER | REMAINDER has the keyword REM in it'],
  [['10 POS=1'], 'POS | POS is a keyword'],
  [['10 WHILE X<3'], 'WHILE | WHILE is not in BASIC-80. Start the loop with IF'],
  [['10 CLS'], 'CLS | CLS is not in BASIC-80'],
  [['10 LPRINT "A"'], 'LPRINT | LPRINT is not in BASIC-80. OPEN "O",#1,":LP:"'],
  [['10 K$=INKEY$'], 'INPUT$(1)'],
  [['10 A=&HFF'], '&HFF | &HFF is not in BASIC-80'],
  [['10 IF A THEN DATA 1'], 'DATA | DATA straight after THEN is ignored'],
  [['PRINT 1'], 'It has no line number.'],
  [['70000 END'], 'Line numbers stop at 65529.'],
  [['10 PRINT "π"', '20 GOTO 10'], 'BASIC-80 has no character “π”.'],
  [['10 END', '10 STOP'], '10 | Line 10 comes again below'],
])('finds one problem in %j', (lines, expected) => {
  expect(check(...lines)).toEqual([expect.stringContaining(expected)]);
});

it.each([
  [['10 FORI=1TO9:IFAORBTHENPRINTI', '20 NEXTI:A=1:B=2']],
  [['10 PRINT "WHILE TOTAL &HFF":REM CLS', '20 DATA INKEY$,TOTAL']],
  [['10 PI=3.14:CLS=1:PRINT PI*CLS']],
  [['10 NAME$="A":NA=1:NAP(1)=2:DEF FNNAB(X)=X']],
  [['10 OPTION BASE 1:BA=1:ASH$="":FIELD #1,2 AS B$']],
  [['10 IF A THEN FOR I=1 TO 2:NEXT']],
  [['10 PRINT', '', '20 ']],
])('finds none in %j', (lines) => expect(check(...lines)).toEqual([]));

describe('a fix', () => {
  it.each([
    [
      ['10 TOTAL=TOTAL+1', '20 PRINT "TOTAL";total'],
      ['10 TTL=TTL+1', '20 PRINT "TOTAL";TTL'],
    ],
    [
      ['10 SPEED=1:SPIN=2', '20 PRINT SPIN'],
      ['10 SPEED=1:SI=2', '20 PRINT SI'],
    ],
    [['10 A=&HFF'], ['10 A=0FFH']],
    [['10 A=&O17'], ['10 A=17Q']],
    [['10 INPUT "AGE",A'], ['10 INPUT "AGE";A']],
    [['10 A=2**3'], ['10 A=2^3']],
    [['10 CLS'], ['10 PRINT CHR$(27);"[2J";CHR$(27);"[H";']],
    [
      ['10 A=1', 'PRINT A', '20 END'],
      ['10 A=1', '15 PRINT A', '20 END'],
    ],
    [
      ['20 END', '', '10 A=1'],
      ['10 A=1', '', '20 END'],
    ],
  ])('leaves %j without a problem', (lines, fixed) => {
    expect(applyFix(lines, findProblems(lines)[0].fix)).toEqual(fixed);
    expect(check(...fixed)).toEqual([]);
  });
});
