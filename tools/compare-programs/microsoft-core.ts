/** Scripts for the expressions, control flow, errors and memory of Microsoft's BASICs. */
import type { Dice } from './dice.ts';
import { numeric, relation, small, text } from './expressions.ts';
import { nests } from './nests.ts';
import { jump, KINDS, type Kinds, lines, lineTarget, program, repeated } from './scripts.ts';
import { conditional, loopHead, type Maker, simple, stringWork } from './statements.ts';

export type Version = 4 | 5;

const RESPELLINGS: [RegExp, string][] = [
  [/\b0?(FFFF|7FFF|7F)H/g, '&H$1'],
  [/\b17Q/g, '&17'],
  [/D(-?)300/g, 'D$130'],
  [/WIDTH 0/g, 'WIDTH 80'],
];

/** A script for Intel's BASIC, with its constants and RND as a version of Microsoft's spells them. */
export function respelt(version: Version, script: string[]): string[] {
  return script.map((line) => {
    const common = RESPELLINGS.reduce((changed, [from, to]) => changed.replace(from, to), line);
    if (version === 5) return common.replace(/\bAB\b(?!")/g, 'A.LONG.TOTAL');
    return common.replace(/RND(?!\()/g, 'RND(1)').replace(/OPTION BASE 1|RANDOMIZE/g, 'PRINT ');
  });
}

const definition: Maker = (d) =>
  d.pick([`DEF FNA(X)=${numeric(d, 1)}`, `DIM Z(${small(d)})`, 'ERASE Z', `DEF FNS$(A$,X)=${text(d, 1)}`]);

/** The ends of loops, in any order and place. */
function looseLoops(version: Version): Maker {
  return (d) => {
    const ofWhile = [`WHILE N<${d.between(0, 30)}`, `WHILE N<30 AND ${relation(d, 0)}`, 'WEND', 'WEND'];
    const part = (): string =>
      d.pick([loopHead(d, d.word('I J I%')), 'NEXT', `NEXT ${d.word('I J J,I')}`, ...(version === 5 ? ofWhile : [])]);
    return `N=N+1:IF N>40 THEN 700 ELSE ${d.percent(75) ? part() : conditional(d, part)}`;
  };
}

function whileLoops(d: Dice): string[] {
  const work = (): string[] => d.several(0, 2, () => d.pick([simple, simple, jump, looseLoops(5)])(d));
  const [open, close] = d.pick([
    [`U=0:WHILE U<${d.between(0, 3)}:U=U+1`, 'WEND'],
    [loopHead(d, 'J'), 'NEXT'],
  ]);
  return [...work(), `WHILE W<${d.between(0, 4)}`, 'W=W+1', ...work(), open, ...work(), close, 'WEND', ...work()];
}

/** Fills the stack, or else the memory of the variables, and shows how far it got. */
function exhaustion(version: Version, d: Dice): string[] {
  const squeeze =
    version === 4 ? 'CLEAR 32767:DIM H(3100)' : `CLEAR ,${d.between(26_000, 26_400)},${d.between(80, 400)}`;
  const step = d.pick([
    `N=N+1:X=${numeric(d, 2)}:GOSUB 20`,
    `N=N+1:FOR I=1 TO 2:GOSUB 20:NEXT`,
    `N=N+1:PRINT ${text(d, 1)};:GOSUB 20`,
    `N=N+1:DIM G(N*${d.between(1, 3)}):ERASE G:GOTO 20`,
    `N=N+1:A$=A$+"XY":B$=A$:GOTO 20`,
    ...(version === 5 ? ['N=N+1:WHILE N:GOSUB 20:WEND'] : []),
  ]);
  const padding = `DIM P%(${d.between(0, 40)}),Q(${d.between(0, 40)})`;
  return [`10 ${squeeze}:${padding}`, `20 ${step}`, 'RUN', 'PRINT N;FRE(0)', 'RETURN', 'PRINT FRE("")'];
}

const directWork: Maker = (d) =>
  d.pick([
    simple(d),
    simple(d),
    `ERROR ${d.between(1, 70)}`,
    'CONT',
    'RESUME NEXT',
    `GOTO ${lineTarget(d)}`,
    'PRINT ERR;ERL',
  ]);

export function coreKinds(version: Version): Kinds {
  const littleRoom = (d: Dice): string =>
    version === 4 ? `CLEAR ${d.between(5, 120)}` : `CLEAR ,${d.between(26_150, 26_700)}`;
  const kinds: Kinds = {
    expressions: KINDS.expressions,
    control: KINDS.control,
    tangles: KINDS.tangles,
    slips: KINDS.slips,
    nests: (d) => nests(d, version === 5),
    strings: (d) => [littleRoom(d), ...program(d, repeated(d, lines(d, stringWork)))],
    definitions: (d) =>
      program(
        d,
        repeated(
          d,
          lines(d, definition, simple, (each) => conditional(each, definition)),
        ),
      ),
    looseLoops: (d) =>
      program(
        d,
        d.several(4, 10, () => d.pick([looseLoops(version), looseLoops(version), simple])(d)),
      ),
    directErrors: (d) => [
      ...program(
        d,
        lines(d, simple, () => 'STOP'),
      ),
      ...d.several(2, 6, () => directWork(d)),
    ],
    exhaustion: (d) => exhaustion(version, d),
    ...(version === 5 && { whileLoops: (d) => program(d, whileLoops(d)) }),
  };
  return Object.fromEntries(Object.entries(kinds).map(([name, make]) => [name, (d) => respelt(version, make(d))]));
}
