import type { MachineView } from '../../engine/debug/views.ts';
import { showBounds, showValue } from '../debugger/format.ts';
import type { SourceLine } from '../../engine/analysis/checks/problem.ts';
import type { NameRules } from '../../engine/memory/names.ts';

/** The variable that a name in the program means. DEFINT and its kin may have given an unmarked name any type. */
export function lookUp<T extends { name: string }>(
  written: string,
  variables: readonly T[],
  { significant }: NameRules,
): T | undefined {
  const [, whole = '', mark] = /^([\w.]+)([$%#]?)/.exec(written.toUpperCase()) ?? [];
  const letters = whole.slice(0, significant);
  const marks = mark ? [mark] : ['', '%', '#'];
  return marks.map((each) => variables.find(({ name }) => name === letters + each)).find(Boolean);
}

/** A sentence on the variables that a line names, and with `withBounds` on its arrays too. */
export function valuesIn(
  { lexemes }: SourceLine,
  { scalars, arrays }: MachineView,
  names: NameRules,
  withBounds: boolean,
): string | undefined {
  const facts = lexemes.flatMap(({ kind, text }, i) => {
    if (kind !== 'name' || lexemes[i - 1].keyword === 'FN') return [];
    if (/^[([]$/.test(lexemes[i + 1]?.text)) {
      const array = lookUp(text, arrays, names);
      return array && withBounds ? [`${text}( ) runs from ${showBounds(array)}`] : [];
    }
    const scalar = lookUp(text, scalars, names);
    return [scalar ? `${text} is ${showValue(scalar.kind, scalar.value)}` : `${text} has not been set`];
  });
  return facts.length > 0 ? `Here ${[...new Set(facts)].join('; ')}.` : undefined;
}
