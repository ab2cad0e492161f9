/** Loops and subroutines that run many times and are left in every way: what a region's held frames must follow. */
import type { Dice } from './dice.ts';
import { relation } from './expressions.ts';
import { program } from './scripts.ts';
import { stringWork } from './statements.ts';

const ROUTINES = 4;
const FIRST_ROUTINE = 300;
const ROUTINE_SPAN = 100;

function work(d: Dice): string {
  const variable = (): string => d.word('A B C A% M(I,J) A(J) A(I)');
  const operand = (): string => d.pick([variable(), d.word('I J K N'), `${d.between(1, 9)}`, d.word('3000 .5 -3')]);
  return d.oneOf(
    () => `${variable()}=${operand()}${d.word('+ - * +')}${operand()}`,
    () => `${variable()}=INT(N/${d.between(1, 9)})`,
    () => `IF N=${d.between(20, 90)} THEN ${variable()}=${d.word('.25 1E7 4194303')}`,
    () => `PRINT ${d.pick([variable(), variable(), 'FRE(0)', 'PEEK(VARPTR(A)+2)'])};`,
    () => `READ ${d.pick([variable(), 'B$'])}:IF N MOD 3=0 THEN RESTORE`,
    () => stringWork(d),
  );
}

/** Lines from `first` on, with loops nested at random and jumps to any of those lines. */
function routine(d: Dice, first: number, hasWhile: boolean): string[] {
  const body: string[] = [];
  const closings: string[] = [];
  const size = d.between(3, 9);
  const sometimes = (): string => (d.percent(85) ? `N MOD ${d.between(2, 7)}=0` : relation(d, 1));
  const call = (): number => FIRST_ROUTINE + ROUTINE_SPAN * d.below(ROUTINES);
  const open = (): string => {
    const name = d.word('I J K I% X');
    const isWhile = hasWhile && d.percent(30);
    closings.push(isWhile ? 'WEND' : d.pick(['NEXT', `NEXT ${name}`, `NEXT ${name}`]));
    if (isWhile) return `WHILE N MOD ${d.between(3, 6)}`;
    return `FOR ${name}=${d.word('0 1 1')} TO ${d.word('2 3 N\\40 2.5')}${d.pick(['', '', ' STEP 2', ' STEP 1+N\\60'])}`;
  };
  while (body.length < size || closings.length > 0) {
    const close = (): string => closings.pop() ?? work(d);
    const any = (): string =>
      d.oneOf(
        open,
        close,
        () => work(d),
        () => work(d),
        () => `IF ${sometimes()} THEN ${first + d.below(size + 1)}`,
        () =>
          d.pick([
            `GOSUB ${call()}`,
            `IF ${sometimes()} THEN GOSUB ${call()}`,
            `ON N MOD 2+1 GOSUB ${call()},${call()}`,
            `IF ${sometimes()} THEN RETURN`,
          ]),
      );
    body.push(body.length < size ? any() : close());
  }
  return [...body, 'RETURN'].map((line, i) => `${first + i} N=N+1:IF N>250 THEN 700 ELSE N=N+0:${line}`);
}

export function nests(d: Dice, hasWhile = false): string[] {
  const routines = Array.from({ length: ROUTINES }, (_, i) => routine(d, FIRST_ROUTINE + ROUTINE_SPAN * i, hasWhile));
  return [...routines.flat(), ...program(d, [`GOSUB ${FIRST_ROUTINE}:GOTO 10:DATA 1,2,3.5,-4,5E6,6,7,8`])];
}
