/** Scripts that go deep into one side of files. They keep to :F1:, since the original's :F0: holds ISIS-II. */
import type { Dice } from './dice.ts';

const SHOW_BYTES = 'FOR I=1 TO LEN(A$):PRINT ASC(MID$(A$,I));:NEXT';

const name = (d: Dice): string => `":F1:${d.word('A A A B B C.X')}"`;

/** Awkward bytes, read back by every means. */
export function items(d: Dice): string[] {
  const piece = (): string =>
    d.oneOf(
      () => `CHR$(${d.word('13 13 10 10 34 34 44 32 32 9 0 26 200 58')})`,
      () => `CHR$(${d.word('13 10 34 44 32')})`,
      () => `"${d.pick(['A', '1', '-2.5', '1E3', '0FH', ' ', ',', '1.23456789', '7%', '.1', '99999', '1E50', 'E'])}"`,
      () => (d.percent(15) ? `STRING$(${d.word('120 126 253 254 255')},${d.word('65 32 48')})` : '"3"'),
    );
  const read = (): string =>
    d.oneOf(
      () =>
        `${d.pick(['INPUT#1,A$', 'INPUT#1,A$', 'LINE INPUT#1,A$'])}:PRINT LEN(A$):A$=RIGHT$(A$,9):IF A$>"" THEN ${SHOW_BYTES}`,
      () => `INPUT#1,${d.word('A A# A% A,A#')}:PRINT A;A#;A%`,
      () => d.pick(['PRINT ASC(INPUT$(1,1))', 'PRINT EOF(1);LOC(1)', 'PRINT LOC(1)']),
    );
  return [
    'CLEAR 900:OPEN "O",1,":F1:T"',
    ...d.several(2, 6, () => `PRINT#1,${d.several(1, 6, piece).join(';')}${d.percent(80) ? ';' : ''}`),
    `PRINT#1,${d.word('"" "Z"; "5";')}:CLOSE:OPEN "I",1,":F1:T"`,
    ...d.several(4, 10, read),
  ];
}

/** Records in and beyond files, and what the directory says meanwhile. */
export function records(d: Dice): string[] {
  const step = (): string => {
    const file = d.word('1 1 1 2');
    const record = d.percent(70) ? `,${d.word('1 1 2 2 3 4 5 9 50 63 64 130')}` : '';
    return d.oneOf(
      () => `CLOSE ${file}:OPEN "${d.word('R R R I O')}",${file},${name(d)}`,
      () => `LSET A$="${d.word('P Q R')}":PUT ${file}${record}`,
      () => `GET ${file}${record}:PRINT ASC(A$)`,
      () => `GET ${file}${record}:PRINT LOF(${file})`,
      () => `PRINT EOF(${file});LOC(${file});LOF(${file})`,
      () => `PRINT#${file},SPACE$(${d.word('1 62 126')})`,
      () =>
        d.pick([
          'DIR 1:PRINT DSKF(1)',
          'PRINT DSKF(1)',
          `KILL ${name(d)}`,
          `RENAME ${name(d)} TO ${name(d)}`,
          `ATTRIB ${name(d)},"${d.word('W1 W0 S1')}"`,
          `SAVE ${name(d)}`,
        ]),
    );
  };
  return [
    'CLEAR 300:OPEN "R",2,":F1:B":FIELD 2,1 AS A$:LSET A$="-"',
    'OPEN "R",1,":F1:A":FIELD 1,1 AS A$:LSET A$="-"',
    ...d.several(4, 16, step),
    'CLOSE:DIR 1:PRINT DSKF(1)',
  ];
}

/** Statements with several faults at once, to show which is found first. */
export function faults(d: Dice): string[] {
  const file = (): string => d.word('1 1 2 2 3 3 4 4 #1 #3 #4 0 7 256 "1" ');
  const path = (): string => (d.percent(50) ? name(d) : d.word('":F1:P" ":F1:Q" ":F1:P" ".." 5 ":BB:" ":LP:" ":CO:" '));
  const comma = (): string => (d.percent(93) ? ',' : d.word('; ,, :'));
  const number = (): string => d.word('1 1 2 0 -1 100 129 256 32767 40000 "A" ');
  const variable = (): string => d.word('A$ A$ B$(2) A 5 ');
  const statement = (): string =>
    d.oneOf(
      () => `OPEN ${d.word('"I" "O" "R" "X" 1')}${comma()}${file()}${comma()}${path()}`,
      () => `CLOSE ${d.several(0, 2, file).join(comma())}`,
      () =>
        `FIELD ${file()}${d.several(0, 2, () => `${comma()}${number()} ${d.word('AS AS AS A')} ${variable()}`).join('')}`,
      () => `${d.word('GET PUT')} ${file()}${d.percent(70) ? comma() + number() : ''}`,
      () => `${d.pick(['INPUT#', 'LINE INPUT#', 'PRINT#'])}${file()}${comma()}${variable()}`,
      () => `PRINT ${d.word('EOF LOC LOF VARPTR')}(${file()})`,
      () => `PRINT INPUT$(${d.word('1 0 256 "A"')},${file()}${d.word(') ) ) ,')}`,
      // The original empties a file before it finds a fault after SAVE's name.
      () => `SAVE ${path()}${d.word(',A ')}:REM`,
      () => `${d.word('KILL LOAD MERGE RUN')} ${path()}${d.percent(30) ? d.word(',A ,A ,AB') : ''}`,
      () => `RENAME ${path()} ${d.word('TO TO TO ,')} ${path()}`,
      () => `ATTRIB ${path()}${comma()}${d.word('"W1" "S1" "W1X" "" 1')}`,
    );
  return [
    '10 PRINT "RAN"',
    'SAVE ":F1:P":SAVE ":F1:Q",A',
    'OPEN "O",1,":F1:A":PRINT#1,"1,X,3":CLOSE:OPEN "I",1,":F1:A"',
    'OPEN "O",2,":F1:B":OPEN "R",3,":F1:R"',
    ...d.several(2, 6, () => `${statement()}${d.percent(10) ? d.word(',1 ) ;') : ''}:PRINT "ON";LEN(A$)`),
    'PRINT LOC(3)',
    'PRINT LOC(1)',
    'CLOSE:DIR 1:LIST',
  ];
}
