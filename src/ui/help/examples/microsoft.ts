/** Examples for Microsoft's BASICs: of their own words, and where Intel's example would not do. */
import type { Example } from './example.ts';

const ON_CPM: Record<string, Example> = {
  CLOSE: ['10 OPEN "O",#1,"NOTE"', '20 PRINT #1,"HELLO"', '30 CLOSE 1', '40 FILES', 'RUN'],
  FILES: ['10 REM', 'SAVE "GAME"', 'SAVE "NOTES.TXT",A', 'FILES', 'FILES "*.BAS"'],
  HEX$: ['10 PRINT HEX$(255),HEX$(-1),&HFF', 'RUN'],
  KILL: ['10 REM', 'SAVE "OLD"', 'SAVE "NEW"', 'KILL "OLD.BAS"', 'FILES'],
  LLIST: ['10 PRINT "ON PAPER"', 'LLIST'],
  LPOS: ['10 LPRINT "FOUR";', '20 PRINT LPOS(0)', 'RUN'],
  LPRINT: ['10 LPRINT "TOTAL";6*7', 'RUN'],
  NAME: ['10 REM', 'SAVE "DRAFT"', 'NAME "DRAFT.BAS" AS "FINAL.BAS"', 'FILES'],
  OCT$: ['10 PRINT OCT$(64),&O377', 'RUN'],
  RESET: ['10 OPEN "O",#1,"NOTE":PRINT #1,"SAFE"', '20 RESET', '30 OPEN "I",#1,"NOTE":INPUT #1,A$:PRINT A$', 'RUN'],
  RND: ['10 FOR I=1 TO 8', '20 PRINT INT(RND(1)*6)+1;', '30 NEXT', 'RUN'],
  SAVE: ['10 PRINT "HELLO"', 'SAVE "HELLO"', 'SAVE "B:HELLO.TXT",A', 'FILES "B:*.*"'],
  SYSTEM: ['10 PRINT "GOODBYE"', '20 SYSTEM', 'RUN'],
  USR: [
    '10 FOR I=0 TO 3:READ B:POKE &H80+I,B:NEXT',
    '20 DATA &H7E,&H87,&H77,&HC9:REM DOUBLES THE BYTE AT HL',
    '30 DEF USR=&H80',
    '40 PRINT USR(21)',
    'RUN',
  ],
  VAL: ['10 PRINT VAL("12.5 KG"),VAL("&HFF"),VAL("NONE")', 'RUN'],
  VARPTR: ['10 A=1', '20 PRINT "A IS AT &H";HEX$(VARPTR(A))', 'RUN'],
};

const COUNTDOWN = ['10 N=3', '20 WHILE N>0', '30 PRINT N;:N=N-1', '40 WEND', '50 PRINT "GO"', 'RUN'];
const TWO_PARTS = [
  '10 PRINT "PART TWO HAS";SCORE;"AND";SPARE',
  'SAVE "TWO"',
  'NEW',
  '10 COMMON SCORE',
  '20 SCORE=42:SPARE=7',
  '30 CHAIN "TWO"',
  'RUN',
];

export const EXAMPLES_5: Record<string, Example> = {
  ...ON_CPM,
  CALL: [
    '10 POKE &H80,&H34:POKE &H81,&HC9:REM ADDS 1 TO THE BYTE AT HL',
    '20 BUMP=&H80:N%=41',
    '30 CALL BUMP(N%):PRINT N%',
    'RUN',
  ],
  CHAIN: TWO_PARTS,
  CLEAR: ['10 A=42:PRINT FRE(0)', '20 CLEAR ,,2000', '30 PRINT FRE(0);A', 'RUN'],
  COMMON: TWO_PARTS,
  FRE: ['10 A$=SPACE$(200):A$=""', '20 PRINT FRE(0);"BYTES FREE"', '30 PRINT FRE("");"AFTER TIDYING"', 'RUN'],
  INKEY$: ['10 K$=INKEY$:IF K$="" THEN 10', '20 PRINT "YOU PRESSED ";K$', 'RUN', 'A'],
  USING: ['10 PRINT USING "& COSTS $$#,###.##";"TEA";1234.5', 'RUN'],
  WEND: COUNTDOWN,
  WHILE: COUNTDOWN,
  WRITE: ['10 WRITE "TEA, GREEN",3,-1.5', 'RUN'],
};

export const EXAMPLES_4: Record<string, Example> = ON_CPM;
