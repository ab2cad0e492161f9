/** Whole key scripts, each a list of what is typed before a RETURN. */
import type { Dice } from './dice.ts';
import { numeric, text } from './expressions.ts';
import { faults, items, records } from './files.ts';
import {
  anyVariable,
  calculation,
  conditional,
  fileWork,
  loopHead,
  type Maker,
  print,
  printUsing,
  reply,
  simple,
  stringWork,
} from './statements.ts';

const HANDLER_LINE = 900;
const SUBROUTINE_LINE = 800;

export function lineTarget(d: Dice): string {
  return d.percent(5) ? '55' : `${10 * d.between(1, 12)}`;
}

/** Numbers the lines, and surrounds them with functions, a subroutine and mostly an error handler. */
export function program(d: Dice, body: string[]): string[] {
  const handler = d.pick([
    'RESUME NEXT',
    'RESUME NEXT',
    'RESUME NEXT',
    `RESUME ${lineTarget(d)}`,
    'RESUME',
    'ON ERROR GOTO 0',
  ]);
  return [
    `1 DEF FNA(X)=${numeric(d, 1)}:DEF FNB%(X,A%)=${numeric(d, 1)}`,
    `2 DEF FNC#=${numeric(d, 1)}:DEF FNS$(A$,X)=${text(d, 1)}`,
    '3 A=1.5:B=-2:I=1:A%=7:A#=1#/3:B#=0:A$="Q"+"RS"',
    ...(d.percent(80) ? [`4 ON ERROR GOTO ${HANDLER_LINE}`] : []),
    ...body.map((line, i) => `${10 * (i + 1)} ${line}`),
    '700 PRINT A;B;I;J;A%;A#;A$;B$;FRE(0);FRE(""):END',
    `${SUBROUTINE_LINE} ${simple(d)}`,
    `${SUBROUTINE_LINE + 1} RETURN`,
    `${HANDLER_LINE} PRINT "E";ERR;ERL;:E=E+1:IF E>40 THEN END`,
    `${HANDLER_LINE + 1} ${handler}`,
    'RUN',
  ];
}

export function lines(d: Dice, ...makers: Maker[]): string[] {
  return d.several(3, 7, () => d.several(1, 2, () => d.pick(makers)(d)).join(':'));
}

export function repeated(d: Dice, body: string[]): string[] {
  return [`FOR K=1 TO ${d.between(1, 6)}`, ...body, 'NEXT K'];
}

export const jump: Maker = (d) =>
  d.oneOf(
    () => `N=N+1:IF N<9 THEN ${lineTarget(d)}`,
    () => `GOSUB ${SUBROUTINE_LINE}`,
    () =>
      `N=N+1:IF N<9 THEN ON ${d.word('N 1 2 I J')} ${d.word('GOTO GOSUB')} ${d.several(1, 3, () => lineTarget(d)).join()}`,
    () => conditional(d, (inner) => (inner.percent(25) ? conditional(inner, simple) : simple(inner))),
    () =>
      conditional(d, (inner) =>
        inner.pick(['700', 'NEXT', 'RETURN', 'STOP', `GOSUB ${SUBROUTINE_LINE}`, 'PRINT I:NEXT I']),
      ),
  );

function nestedLoops(d: Dice): string[] {
  const [outer, inner] = [d.word('I I I% X'), d.word('J J B% I')];
  const work = (): string[] => d.several(0, 2, () => d.pick([simple, simple, jump])(d));
  const closing = d.pick([
    [`NEXT ${inner}`, ...work(), `NEXT ${outer}`],
    ['NEXT', ...work(), 'NEXT'],
    [`NEXT ${inner},${outer}`],
  ]);
  return [...work(), loopHead(d, outer), ...work(), loopHead(d, inner), ...work(), ...closing, ...work()];
}

/** Whole numbers that grow, and jumps that cross one another many times: what regions find hardest. */
function tangle(d: Dice): string[] {
  const variable = (): string => d.word('A B C I J A% A(J)');
  const operand = (): string => d.pick([variable(), variable(), `${d.between(1, 9)}`, d.word('1000 4194000 .5 -3 N')]);
  const work = (): string =>
    d.oneOf(
      () => `${variable()}=${operand()}${d.word('+ - * +')}${operand()}`,
      () => `${variable()}=${d.word('INT FIX')}(${operand()}/${d.between(1, 9)})-ABS(${operand()})`,
      () => `J=N MOD ${d.between(2, 12)}`,
      () =>
        `FOR X=${d.word('1 J')} TO ${d.word('3 J')}${d.pick(['', ' STEP J+1', ' STEP J/2+1'])}:${variable()}=X+${operand()}:NEXT`,
      () => `PRINT ${variable()};`,
    );
  const leap = (): string =>
    d.oneOf(
      () => `IF N MOD ${d.between(2, 5)}=0 THEN ${lineTarget(d)}`,
      () => `IF ${operand()}<${operand()} THEN ${work()} ELSE ${lineTarget(d)}`,
      () => `ON N MOD 3+1 ${d.word('GOTO GOSUB')} ${d.several(3, 3, () => lineTarget(d)).join()}`,
      () => d.pick([`GOSUB ${SUBROUTINE_LINE}`, 'IF N MOD 4=1 THEN RETURN', 'FOR Y=1 TO 3', 'NEXT Y']),
    );
  return [...d.several(11, 11, () => `N=N+1:IF N>150 THEN 700 ELSE ${work()}:${leap()}`), 'GOTO 10'];
}

/** One typing slip: a character dropped, doubled, swapped with the next or mistyped. */
function slip(d: Dice, line: string): string {
  const at = d.between(line.indexOf(' ') + 1, line.length - 1);
  const [before, here, after] = [line.slice(0, at), line[at], line.slice(at + 1)];
  const wrong = d.pick([...'(),;:"=+-*$#%!. 0159AEHOQX\'?<[']);
  return (
    before +
    d.pick([after, here + here + after, after.slice(0, 1) + here + after.slice(1), wrong + after, wrong + here + after])
  );
}

export function editingKeys(d: Dice): string {
  const count = (): string => (d.percent(50) ? '' : `${d.below(12)}`);
  const character = (): string => d.pick([...'A1"=(: ,']);
  const subcommand = (): string =>
    d.oneOf(
      () => `${count()}${d.pick([' ', ' ', '\x7f', 'D', 'd'])}`,
      () => `${count()}${d.word('S K C s')}${character()}`,
      () =>
        `${d.word('I I X H')}${d.several(0, 4, () => d.pick([character(), character(), '\x7f', '\t', '\n', '_'])).join('')}\x1b`,
      () => d.word('L L A Z \x03'),
    );
  return d.several(1, 6, subcommand).join('') + d.pick(['', '', 'E', 'Q']);
}

function withTypingKeys(d: Dice, line: string): string {
  const at = d.below(line.length + 1);
  const keys = d.pick([
    '\x7f',
    'Z\x7f',
    '\x12',
    '\x18',
    '\x03',
    '\t',
    '\n',
    '\x07',
    '\x0f',
    '\x1b',
    `\x01${editingKeys(d)}`,
  ]);
  return line.slice(0, at) + keys + line.slice(at);
}

function command(d: Dice): string[] {
  const line = (): string => d.pick([lineTarget(d), lineTarget(d), '.', '']);
  return d.oneOf(
    () => [`EDIT ${line()}`, editingKeys(d)],
    () => [`EDIT ${lineTarget(d)}`, editingKeys(d), 'LIST .'],
    () => [`${d.word('LIST LIST DELETE')} ${line()}${d.percent(60) ? `-${line()}` : ''}`],
    () => [`RENUM ${d.several(0, 3, line).join()}`, 'LIST'],
    () => [`AUTO ${d.several(0, 2, line).join()}`, d.pick([simple(d), '']), '\x03'],
    () => [withTypingKeys(d, d.pick([simple(d), `${lineTarget(d)} ${simple(d)}`]))],
    () => [
      d.pick(['CONT', 'RUN', `RUN ${line()}`, `GOTO ${line()}`, 'CLEAR', 'NEXT', 'RETURN', simple(d), lineTarget(d)]),
    ],
    () => [`SAVE "P"${d.pick(['', ',A'])}`, d.pick(['LOAD "P"', 'MERGE "P"', 'RUN "P"']), 'LIST'],
  );
}

const input: Maker = (d) =>
  d.pick([
    `INPUT ${d.pick(['', '"P";'])}${d.several(1, 3, () => anyVariable(d)).join()}`,
    'LINE INPUT A$',
    'A$=INPUT$(2)',
  ]);

export type Kinds = Record<string, (d: Dice) => string[]>;

export const KINDS: Kinds = {
  expressions: (d) => program(d, repeated(d, lines(d, print, print, calculation))),
  control: (d) => [
    ...program(d, d.percent(60) ? nestedLoops(d) : lines(d, jump, jump, simple)),
    ...d.several(0, 2, () => 'CONT'),
  ],
  tangles: (d) => program(d, tangle(d)),
  strings: (d) => [`CLEAR ${d.between(5, 120)}`, ...program(d, repeated(d, lines(d, stringWork)))],
  using: (d) => program(d, lines(d, printUsing, printUsing, calculation)),
  input: (d) => [...program(d, lines(d, input, print, simple)), ...d.several(3, 9, () => reply(d))],
  editing: (d) => [
    ...program(d, lines(d, simple, jump)).slice(3, -1),
    ...d.several(2, 6, () => command(d)).flat(),
    'LIST',
  ],
  files: (d) => [
    'CLEAR 600',
    ...program(d, [
      'OPEN "O",1,"A":OPEN "R",2,"B"',
      ...lines(d, fileWork),
      'CLOSE 1:OPEN "I",1,"A"',
      ...lines(d, fileWork),
    ]),
  ],
  fileItems: items,
  fileRecords: records,
  fileFaults: faults,
  slips(d) {
    const body = d.percent(30) ? nestedLoops(d) : lines(d, simple, simple, jump, printUsing);
    const script = program(d, body).map((line) => (/^\d?\d0 /.test(line) && d.percent(60) ? slip(d, line) : line));
    return [...script, '', 'LIST 10-200'];
  },
};
