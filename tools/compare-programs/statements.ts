import type { Dice } from './dice.ts';
import {
  numberLiteral,
  numberVariable,
  numeric,
  relation,
  small,
  stringVariable,
  text,
  usingFormat,
} from './expressions.ts';

export type Maker = (d: Dice) => string;

export function anyVariable(d: Dice): string {
  return d.percent(60) ? numberVariable(d) : stringVariable(d);
}

function printList(d: Dice): string {
  const item = (): string =>
    d.oneOf(
      () => numeric(d),
      () => numeric(d, 1),
      () => text(d, 1),
      () => (d.percent(40) ? `${d.word('TAB( SPC(')}${d.percent(80) ? d.below(90) : numeric(d, 1)})` : anyVariable(d)),
    );
  return d.several(1, 3, item).join(d.pick([';', ';', ',', '"-"'])) + d.pick(['', '', ';', ',']);
}

export const print: Maker = (d) => `PRINT ${printList(d)}`;

export const printUsing: Maker = (d) =>
  `PRINT USING ${usingFormat(d)};${d.several(1, 3, () => (d.percent(85) ? numeric(d, 1) : text(d, 1))).join(d.word('; ,'))}${d.pick(['', '', ';'])}`;

export const calculation: Maker = (d) => `${numberVariable(d)}=${numeric(d, d.between(0, 3))}`;

export const stringWork: Maker = (d) =>
  d.oneOf(
    () => `${stringVariable(d)}=${text(d)}`,
    () => `${stringVariable(d)}=${text(d, 1)}`,
    () => `MID$(${stringVariable(d)},${small(d)}${d.percent(50) ? `,${small(d)}` : ''})=${text(d, 1)}`,
    () => `${d.word('LSET RSET')} ${stringVariable(d)}=${text(d, 1)}`,
    () => `SWAP ${stringVariable(d)},${stringVariable(d)}`,
    () => `PRINT ${d.pick(['FRE("")', 'A$;B$;C$', 'PEEK(VARPTR(A$)+1)'])};`,
  );

export function reply(d: Dice): string {
  return d
    .several(1, 3, () =>
      d.pick([numberLiteral(d), numberLiteral(d), '', 'WORD', ' two words ', '"A,B"', '"A"B', '-5', '1 2']),
    )
    .join();
}

const housekeeping: Maker = (d) =>
  d.oneOf(
    () => `READ ${d.several(1, 2, () => anyVariable(d)).join()}`,
    () => `DATA ${reply(d)}`,
    () => 'RESTORE',
    () => `SWAP ${numberVariable(d)},${numberVariable(d)}`,
    () => `DIM ${d.word('A B% C# S$ Z')}(${small(d)})`,
    () => `${d.word('DEFINT DEFSNG DEFDBL')} ${d.word('A A-C I,J X-Z')}`,
    () => d.pick(['ERASE A', 'ERASE S$,B%', 'OPTION BASE 1', 'TRON', 'TROFF', 'REM :X', "'Y", `ERROR ${d.below(30)}`]),
    () => d.pick([`WIDTH ${d.word('0 15 20 40 72 255')}`, `RANDOMIZE ${small(d)}`, `POKE VARPTR(A%),${d.below(256)}`]),
  );

export const simple: Maker = (d) =>
  d.pick([print, print, calculation, calculation, calculation, stringWork, housekeeping])(d);

export function conditional(d: Dice, branch: Maker): string {
  const condition = d.percent(80) ? relation(d) : `${relation(d, 0)} ${d.word('AND OR')} ${numeric(d, 1)}`;
  return `IF ${condition} THEN ${branch(d)}${d.percent(40) ? ` ELSE ${branch(d)}` : ''}`;
}

export function loopHead(d: Dice, variable: string): string {
  const step = d.percent(65) ? '' : ` STEP ${d.word('2 -1 .5 3 -2 1.25 J+1')}`;
  const ends = [d.word('0 1 1 2 I -1 .5'), d.word('0 2 3 4 6 J+2')];
  return `FOR ${variable}=${(step.includes('-') ? ends.reverse() : ends).join(' TO ')}${step}`;
}

export const fileWork: Maker = (d) => {
  const file = d.word('1 1 1 2 2 3');
  const name = `"${d.word('A A B B.X :F1:A')}"`;
  return d.oneOf(
    () => `OPEN "${d.word('I O R')}",${file},${name}`,
    () => `CLOSE ${file}:OPEN "${d.word('I O R')}",#${file},${name}`,
    () => `PRINT#${file},${printList(d)}`,
    () => `PRINT#${file},${printUsing(d).slice('PRINT '.length)}`,
    () => `INPUT#${file},${anyVariable(d)}:PRINT A;A$;B$`,
    () => d.pick([`LINE INPUT#${file},A$:PRINT A$`, `PRINT INPUT$(${small(d)},${file})`]),
    () => `FIELD ${file},${small(d)} AS A$,${small(d)} AS B$:LSET A$=${text(d, 1)}`,
    () => `${d.word('GET PUT PUT')} ${file}${d.percent(60) ? `,${small(d)}` : ''}`,
    () => `PRINT ${d.word('EOF LOC LOF')}(${file})`,
    () =>
      d.pick([
        `KILL ${name}`,
        `RENAME ${name} TO "B"`,
        `ATTRIB ${name},"${d.word('W1 W0 I1 S1')}"`,
        'DIR 1',
        'PRINT DSKF(1)',
        'CLOSE',
      ]),
  );
};
