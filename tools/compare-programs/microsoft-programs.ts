/** Scripts that save, load, merge and chain programs under CP/M. */
import type { Dice } from './dice.ts';
import type { Version } from './microsoft-core.ts';
import { dump } from './microsoft-files.ts';
import type { Kinds } from './scripts.ts';

export function programKinds(version: Version): Kinds {
  return {
    saved: (d) => saved(d, version),
    listings,
    trapped: (d) => trapped(d, version),
    ...(version === 5 && { chain }),
  };
}

/** What each command keeps and loses, typed and within a program. */
function saved(d: Dice, version: Version): string[] {
  const name = (): string => `"${d.word('P P Q Q R')}"`;
  // A SAVE that protection refuses destroys the original's file, so such scripts save in the open only to new names.
  const protects = version === 5 && d.percent(40);
  let newNames = 0;
  const format = (): string => (protects ? ',P' : d.word(',A '));
  const command = (): string =>
    d.oneOf(
      () => `SAVE ${name()}${format()}`,
      () => `SAVE "N${newNames++}"${d.word(',A ')}`,
      () => `${d.word('LOAD RUN')} ${name()}${d.word(',R ')}`,
      () => `MERGE ${name()}`,
      () =>
        d.pick(['NEW', 'RUN', 'LIST', 'RENUM', 'DELETE 20', 'CONT', 'TRON', 'GOTO 20', 'CLEAR', 'LIST .', 'EDIT 99']),
    );
  const statement = (): string =>
    d.oneOf(
      () =>
        d.pick([
          'PRINT "HI";A;ERR;ERL',
          'A=A+1',
          'PRINT FRE(0)',
          'GOTO 40',
          'STOP',
          'REM X',
          'PRINT RND(1)',
          'DEFINT A',
        ]),
      () => d.pick(['PRINT LOC(1)', 'PRINT#1,"X"', 'PRINT PEEK(0)', 'POKE 65000!,1', 'ON ERROR GOTO 40', 'PRINT 1 2)']),
      () => d.pick(['OPEN "O",1,"D"', 'A=1.5:OPEN "O",1,"D"']),
    );
  const line = (): string => `${d.word('10 20 30')} ${statement()}${d.percent(15) ? `:${command()}:PRINT "ON"` : ''}`;
  const step = (): string => d.oneOf(line, command, command, statement, () => `${command()}:PRINT "ON"`);
  return [
    ...d.several(1, 3, line),
    '40 PRINT "END":END',
    `SAVE "P"${format()}`,
    line(),
    `SAVE "Q"${format()}`,
    ...d.several(4, 10, step),
    'Q',
    'PRINT A;FRE(0);LOC(1)',
    'LIST',
    ...(d.percent(50) ? dump('"P.BAS"') : []),
  ];
}

/** Commands that fail under a handler, and what they leave behind. */
function trapped(d: Dice, version: Version): string[] {
  const commands = [
    'RUN "Z"',
    'LOAD "Z"',
    'MERGE "P"',
    'LOAD "P",X',
    'SAVE "N"',
    'SAVE ""',
    'OPEN "I",1,"Z"',
    'CLOSE',
    'CLOSE 0',
  ];
  if (version === 5) commands.push('CHAIN "Z"', 'CHAIN MERGE "P"', 'CHAIN "P",,AL');
  return [
    'SAVE "P"',
    '10 ON ERROR GOTO 90',
    ...d.several(2, 6, (index) => `${20 + index} ${d.pick(commands)}`),
    '80 FILES:STOP',
    '90 PRINT ERR;ERL:RESUME NEXT',
    'RUN',
    d.pick(commands),
  ];
}

/** Text with awkward bytes, taken as a program. */
function listings(d: Dice): string[] {
  const piece = (): string =>
    d.oneOf(
      () => `CHR$(${d.word('13 10 10 0 9 8 127 95 64 21 24 18 7 27 32 15 19')})`,
      () => `"${d.pick(['A', 'PRINT 1', 'REM x', ' ', ':', '30 ', '7', 'print a'])}"`,
      () => (d.percent(20) ? `STRING$(${d.word('240 249 250 251 252 255')},${d.word('32 42')})` : '"=1"'),
    );
  const line = (): string =>
    `PRINT#1,"${d.pick(['10 ', '20 ', '20', ' 5 ', '30 REM', '65529 ', ''])}";${d.several(0, 4, piece).join(';')}:`;
  return [
    '20 PRINT "OLD"',
    'CLEAR 600:OPEN "O",1,"T.BAS"',
    ...d.several(1, 4, () => `${line()}PRINT#1,CHR$(27)`),
    'CLOSE:A=1:OPEN "O",1,"D"',
    d.pick(['LOAD "T"', 'LOAD "T"', 'MERGE "T"', 'MERGE "T"']),
    'PRINT A;ERR;ERL;FRE(0);LOC(1)',
    'LIST',
  ];
}

function chain(d: Dice): string[] {
  const variable = (): string => d.word('A A B% C# S$ T$ U$ LONG.NAME N() W$() F$ I');
  const common = (): string =>
    `COMMON ${[...new Set(d.several(1, 4, variable))].join(',')}${d.percent(6) ? d.word(', ,A ,Z ,Z() ,N( ,N(1) ) ,5') : ''}`;
  const setUp = (): string =>
    d.pick([
      'DEFINT I:I=7',
      'OPTION BASE 1',
      'ON ERROR GOTO 90',
      'TRON',
      'READ U$:DATA D1,D2',
      'T$=S$+"X":T$=T$+"Y"',
      'PRINT RND',
      'OPEN "O",2,"D"',
      'OPEN "R",2,"D":FIELD 2,3 AS F$:LSET F$="FLD"',
      'FOR K=1 TO 2:GOSUB 50:NEXT',
      'IF 0 THEN COMMON Z',
      'REM:COMMON Z',
      'CLEAR ,,600',
    ]);
  const show = (): string =>
    d.pick([
      'PRINT A;B%;C#;S$;T$;U$;LONG.NAME;I;I%',
      'PRINT A;B%;C#;S$;T$;U$;LONG.NAME;F$',
      'PRINT FRE(0);FRE("")',
      'PRINT N(1);W$(2);W$(1);FRE(0)',
      'PRINT VARPTR(S$);PEEK(VARPTR(S$)+1)',
      'PRINT N(0)',
      'PRINT LOC(2)',
      'PRINT RND;ERR;ERL',
      'READ X$:PRINT X$:DATA E1',
      'I=1.6:PRINT I',
      'OPTION BASE 0',
      'RETURN',
    ]);
  const tail = d.oneOf(
    () => '',
    () => `,${d.word('110 120 100+10 0 999 -1 "A" 70000 ')}`,
    () => `,${d.word('110  ')},ALL`,
    () => `,${d.word('100 110')}${d.word(',ALL ')},DELETE ${d.word('10-50 20-50 50 -30 20- 15-50 10-55 50-10 ')}`,
    () => (d.percent(20) ? d.word(',, ,,AL ,,ALL, ,,ALL,5 ; ,1,2') : ',100'),
  );
  const merges = d.percent(40);
  const command = `CHAIN ${merges ? 'MERGE ' : ''}"${d.percent(95) ? 'N' : 'Z'}"${merges && !tail ? ',100' : tail}`;
  return [
    ...[100, 110, 120].map((number) => `${number} ${show()}`),
    `SAVE "N"${merges && d.percent(90) ? ',A' : d.word(',A ,P ')}`,
    'NEW',
    `10 ${d.several(1, 3, setUp).join(':')}`,
    '20 A=1:B%=2:C#=1/3#:S$="LIT":T$="H"+S$:U$=U$:LONG.NAME=4:F$=F$:I=I:N(1)=5:W$(2)="W":W$(1)=T$',
    `30 ${setUp()}${d.percent(70) ? `:${common()}` : ''}`,
    `50 ${d.percent(90) ? command : 'STOP'}:PRINT "ON"`,
    `90 PRINT "TRAP";ERR;ERL:END${d.percent(30) ? `:${common()}` : ''}`,
    ...(d.percent(10) ? ['SAVE "M",P', 'LOAD "M"'] : []),
    'RUN',
    'Q',
    d.percent(10) ? command : 'PRINT ERR;ERL',
    'TROFF:LIST',
  ];
}
