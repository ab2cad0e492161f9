/** Scripts for files under CP/M. */
import type { Dice } from './dice.ts';
import type { Version } from './microsoft-core.ts';
import type { Kinds } from './scripts.ts';

const SHOW_BYTES = 'PRINT LEN(A$);:A$=RIGHT$(A$,9):IF A$>"" THEN FOR I=1 TO LEN(A$):PRINT ASC(MID$(A$,I));:NEXT';

export function fileKinds(version: Version): Kinds {
  return {
    items: (d) => items(d),
    records: (d) => records(d, version),
    sharing: (d) => sharing(d),
    directory: (d) => directory(d),
    faults: (d) => faults(d, version),
    ...(version === 5 && { recordText }),
  };
}

/** Prints a sum of each sector of a file, stale bytes and all. */
export function dump(name: string): string[] {
  return [
    `CLOSE:OPEN "R",3,${name}:FIELD 3,128 AS Z$:PRINT LOF(3)`,
    'FOR R=1 TO 4:GET 3,R:S=0:FOR I=1 TO 128:S=S+I*ASC(MID$(Z$,I)):NEXT:PRINT S;:NEXT:CLOSE',
  ];
}

function awkward(d: Dice): string {
  const piece = (): string =>
    d.oneOf(
      () => `CHR$(${d.word('13 13 10 10 34 34 44 32 32 9 0 200 58')})`,
      () => `CHR$(${d.percent(6) ? 26 : d.word('13 10 34 44 32')})`,
      () => `"${d.word('A 1 -2.5 1E3 &HF &17 , 1.23456789 7% .1 99999 1E50 E 1D2 1e2 +')}"`,
      () => (d.percent(15) ? `STRING$(${d.word('120 126 127 128 253 254 255')},${d.word('65 32 48')})` : '"3"'),
    );
  return d.several(1, 6, piece).join(';') + (d.percent(80) ? ';' : '');
}

function read(d: Dice): string {
  return d.oneOf(
    () => `${d.pick(['INPUT#1,A$', 'INPUT#1,A$', 'LINE INPUT#1,A$'])}:${SHOW_BYTES}`,
    () => `INPUT#1,${d.word('A A# A% A,A#')}:PRINT A;A#;A%`,
    () => d.pick(['PRINT ASC(INPUT$(1,1))', 'PRINT EOF(1);LOC(1)', 'PRINT LOC(1);LOF(1)']),
  );
}

/** Awkward bytes, read back by every means. */
function items(d: Dice): string[] {
  return [
    'CLEAR 900:OPEN "O",1,"T"',
    ...(d.percent(30) ? [`PRINT#1,STRING$(${d.between(120, 128)},66)${d.word('; ')}`] : []),
    ...d.several(2, 6, () => `PRINT#1,${awkward(d)}`),
    'PRINT LOC(1);LOF(1):CLOSE:OPEN "I",1,"T"',
    ...d.several(4, 10, () => read(d)),
    ...(d.percent(20) ? dump('"T"') : []),
  ];
}

/** Records of any length, in and beyond files. */
function records(d: Dice, version: Version): string[] {
  const open = (file: string): string => {
    const length = version === 5 && d.percent(70) ? `,${d.word('1 2 7 50 64 100 127 128')}` : '';
    return `CLOSE ${file}:OPEN "R",${file},"${d.word('A A A B')}"${length}:FIELD ${file},1 AS F${file}$`;
  };
  const step = (): string => {
    const file = d.word('1 1 1 2');
    const record = d.percent(70) ? `,${d.word('1 1 2 2 3 4 5 9 50 127 128 129 130 257 300')}` : '';
    const state = `PRINT EOF(${file});LOC(${file});LOF(${file})`;
    return d.oneOf(
      () => (d.percent(50) ? open(file) : state),
      () => `LSET F${file}$="${d.word('P Q R')}":PUT ${file}${record}`,
      () => `RSET F${file}$="${d.word('S T')}":PUT ${file}${record}:${state}`,
      () => `GET ${file}${record}:PRINT ASC(F${file}$):${state}`,
      () => `GET ${file}${record}:X$=F${file}$:MID$(F${file}$,1)="M":PRINT ASC(X$);PEEK(VARPTR(#${file}))`,
    );
  };
  return ['CLEAR 300', open('1'), open('2'), ...d.several(4, 14, step), ...dump('"A"')];
}

/** PRINT#, WRITE# and their readers within a record. */
function recordText(d: Dice): string[] {
  const step = (): string =>
    d.oneOf(
      () => `PRINT#1,${awkward(d)}`,
      () => `PRINT#1,${d.word('1,2 "A","B"; TAB(5);"T" 1;2;3 USING"##.#";2')}`,
      () => `WRITE#1,${d.word('1,"A" "ABC" 1.5,2,3 ')}`,
      () => `PUT 1,${d.between(1, 3)}`,
      () => `${d.word('GET PUT')} 1,${d.between(1, 3)}:${read(d)}`,
      () => read(d),
    );
  return [
    `OPEN "R",1,"A",${d.word('0 1 2 3 12 20 40 64 100 128')}`,
    ...d.several(4, 12, step),
    'PUT 1,1',
    ...dump('"A"'),
  ];
}

/** A few names, opened under several numbers at once, and renamed, killed and saved over meanwhile. */
function sharing(d: Dice): string[] {
  const name = (): string => `"${d.word('A. A. A. B. B:A.')}"`;
  const step = (): string => {
    const file = d.word('1 1 2 3');
    return d.oneOf(
      () => `CLOSE ${file}:OPEN "${d.word('I O O R')}",${file},${name()}`,
      () => `CLOSE ${file}:OPEN "${d.word('I I O R')}",${file},${name()}`,
      () => `FOR I=1 TO ${d.word('1 2 5 130')}:PRINT#${file},STRING$(${d.word('3 62 126')},${d.between(65, 90)}):NEXT`,
      () => `FOR I=1 TO ${d.word('1 1 3 128')}:LINE INPUT#${file},A$:NEXT:PRINT LEN(A$);ASC(A$+"-")`,
      () => `PRINT LOC(${file});LOF(${file});EOF(${file})`,
      () => `${d.word('GET PUT')} ${file},${d.between(1, 3)}:PRINT PEEK(VARPTR(#${file}))`,
      () =>
        d.pick([
          `KILL ${name()}`,
          `NAME ${name()} AS ${name()}`,
          `SAVE ${name()}`,
          'FILES',
          `CLOSE ${file}`,
          'RESET',
          'END',
        ]),
    );
  };
  return ['CLEAR 600', ...d.several(5, 16, step), 'CLOSE:FILES', ...dump('"A"')];
}

/** Odd names and wildcards. */
function directory(d: Dice): string[] {
  const spelt = (parts: string): string =>
    `"${d.percent(20) ? d.word('A: B: B: @: b: 1:') : ''}${d.several(1, 3, () => d.word(parts).replace('_', ' ')).join('')}"`;
  const name = (): string => spelt('A A B AB . .X .BAS a _B ABCDEFG 1 * -');
  const pattern = (): string => (d.percent(50) ? spelt('? ? * * .* .??? ???????? A . B') : name());
  const step = (): string =>
    d.oneOf(
      () => `OPEN "${d.word('O R')}",1,${name()}:CLOSE`,
      () => `SAVE ${name()}`,
      () => `SAVE ${name()},A`,
      () => `${d.word('KILL LOAD FILES FILES')} ${pattern()}`,
      () => `NAME ${pattern()} AS ${name()}`,
      () => `OPEN "I",1,${pattern()}:CLOSE`,
      () => `WIDTH ${d.word('15 25 26 27 28 29 39 40 41 42 54 255')}:PRINT SPACE$(${d.below(20)});:FILES:WIDTH 72`,
    );
  return [
    `FOR I=0 TO ${d.word('1 1 5 22')}:OPEN "O",1,CHR$(65+I):CLOSE:NEXT`,
    ...d.several(4, 12, step),
    'FILES:FILES "B:*.*"',
  ];
}

/** Statements with several faults at once, to show which is found first. */
function faults(d: Dice, version: Version): string[] {
  const file = (): string => d.word('1 1 2 2 3 3 #1 #3 0 4 256 "1" 1.6 ');
  const path = (): string => d.word('"A" "B" "C" "P" "Q" "P.BAS" "" ".X" 5 ');
  const comma = (): string => (d.percent(93) ? ',' : d.word('; ,, :'));
  const number = (): string => d.word('1 1 2 0 -1 100 129 256 32767 40000 "A" 1.6 ');
  const variable = (): string => d.word('A$ A$ B$(2) A 5 ');
  const printers = ['INPUT#', 'LINE INPUT#', 'PRINT#', ...(version === 5 ? ['WRITE#'] : [])];
  const statement = (): string =>
    d.oneOf(
      () =>
        `CLOSE ${d.between(1, 3)}:OPEN ${d.word('"I" "O" "R" "R" "r" "X" "" 1')}${comma()}${file()}${comma()}${path()}${d.percent(40) ? comma() + number() : ''}`,
      () => `CLOSE ${d.several(0, 2, file).join(comma())}`,
      () =>
        `FIELD ${file()}${d.several(0, 2, () => `${comma()}${number()} ${d.word('AS AS AS A')} ${variable()}`).join('')}`,
      () => `${d.word('GET PUT')} ${file()}${d.percent(70) ? comma() + number().replace('32767', '999') : ''}`,
      () => `${d.pick(printers)}${file()}${comma()}${variable()}`,
      () => `PRINT ${d.word('EOF LOC LOF VARPTR')}(${file()})`,
      () => `PRINT INPUT$(${d.word('1 1 0 256 "A"')},${file()}${d.word(') ) ) ,')}`,
      // The original empties a file before it finds a fault after SAVE's name.
      () => `SAVE ${path()}${d.word(',A ')}:REM`,
      () => `${d.word('KILL LOAD MERGE RUN FILES')} ${path()}${d.percent(30) ? d.word(',R ,R ,A ,RB') : ''}`,
      () => `NAME ${path()} ${d.word('AS AS AS ,')} ${path()}`,
    );
  return [
    '10 PRINT "RAN"',
    'SAVE "P":SAVE "Q",A',
    'OPEN "O",1,"A":PRINT#1,"1,X,3":CLOSE:OPEN "I",1,"A"',
    'OPEN "O",2,"B":OPEN "R",3,"R"',
    ...d.several(2, 6, () => `${statement()}${d.percent(10) ? d.word(',1 ) ;') : ''}:PRINT "ON";LEN(A$)`),
    'PRINT LOC(3)',
    'PRINT LOC(1)',
    'CLOSE:FILES:LIST',
  ];
}
