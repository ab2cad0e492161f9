import type { Syntax } from '../../program/syntax.ts';
import { LAST_LINE_NUMBER } from '../../program/tokenise.ts';
import { applyFix, readSource, type SourceLine } from '../checks/problem.ts';

const STEP = 10;

export interface Renumbered {
  text: string;
  /** The new number for each old one. */
  numbers: Map<number, number>;
}

/**
 * RENUM for the editor's text, which unlike a program may hold unnumbered lines and its author's own spelling.
 * Gives the reason instead where renumbering would change what the program does.
 */
export function renumberText(syntax: Syntax, lines: readonly string[], first = STEP): Renumbered | string {
  const source = readSource(syntax, lines).filter(({ number, body }) => number === undefined || body);
  const old = [...new Set(source.flatMap(({ number }) => number ?? []))].sort((a, b) => a - b);
  if (first + (old.length - 1) * STEP > LAST_LINE_NUMBER) return 'There are too many lines to number them in tens.';
  const numbers = new Map(old.map((number, i) => [number, first + i * STEP]));

  const changes = [];
  for (const line of source) {
    if (line.number !== undefined && line.lexemes.length === 1)
      return `Line ${line.number} cannot be read. Mend it first.`;
    for (const { from, to, target } of numbersIn(line)) {
      const number = numbers.get(target);
      if (number !== undefined) changes.push({ index: line.index, from, to, insert: `${number}` });
      else if ([...numbers.values()].includes(target)) {
        return `There is no line ${target}, and the jump to it would land on another line. Mend that first.`;
      }
    }
  }
  const renumbered = applyFix(lines, { label: 'Renumber', changes });
  return { text: source.map(({ index }) => renumbered[index]).join('\n'), numbers };
}

/** A line's own number and its references. The 0 of ON ERROR GOTO 0 and RESUME 0 names no line. */
export function numbersIn({ number, lexemes }: SourceLine): { from: number; to: number; target: number }[] {
  return lexemes.flatMap(({ kind, from, to, target = kind === 'label' ? number : undefined }, i) => {
    const isSwitch = target === 0 && (lexemes[i - 2]?.keyword === 'ERROR' || lexemes[i - 1]?.keyword === 'RESUME');
    return target === undefined || isSwitch ? [] : [{ from, to, target }];
  });
}
