/** Other BASICs go on to the next statement when an ON has no line for its number, and old listings count on it. */
import type { MachineView } from '../../engine/debug/views.ts';
import type { SourceLine } from '../../engine/analysis/checks/problem.ts';
import type { Explanation } from './explain.ts';
import { lookUp } from './values.ts';
import type { NameRules } from '../../engine/memory/names.ts';

const MEANING =
  'ON needs a line in its list for the number it is given. Other BASICs go on to the next statement for 0 or a number past the list, but this one stops.';

interface Choice {
  from: number;
  selector: string;
  count: number;
  /** Whether an IF can be put before it: nothing follows it, and working out its number twice does no harm. */
  canBeGuarded: boolean;
}

export function explainOn(
  failed: SourceLine,
  source: readonly SourceLine[],
  view: MachineView,
  names: NameRules,
): Explanation | undefined {
  const choice = choiceIn(failed);
  if (!choice) return undefined;
  const { selector, count } = choice;
  const isVariable = /^[A-Z]\w*[%!#]?$/.test(selector) && selector !== 'ERR';
  const value = isVariable ? (lookUp(selector, view.scalars, names)?.value ?? '0') : undefined;
  if (value !== undefined && Math.round(Number(value)) >= 1 && Math.round(Number(value)) <= count) return undefined;

  const changes = source.flatMap((line) => {
    const { from, selector, count, canBeGuarded } = choiceIn(line) ?? {};
    if (!canBeGuarded || from === undefined) return [];
    return [
      { index: line.index, from, to: from, insert: `IF CINT(${selector})>0 AND CINT(${selector})<=${count} THEN ` },
    ];
  });
  return {
    meaning: MEANING,
    cause: `Here ${selector} must be from 1 to ${count}${value === undefined ? '' : `, and it is ${value}`}.`,
    cure: choice.canBeGuarded ? { label: 'Guard each ON with an IF', changes } : undefined,
  };
}

function choiceIn({ text, lexemes }: SourceLine): Choice | undefined {
  const on = lexemes.findIndex(({ keyword }, i) => keyword === 'ON' && lexemes[i + 1]?.keyword !== 'ERROR');
  const jump = lexemes.findIndex(({ keyword }, i) => i > on && (keyword === 'GOTO' || keyword === 'GOSUB'));
  if (on < 0 || jump < 0) return undefined;
  const after = lexemes.findIndex(({ kind, text }, i) => i > jump && kind !== 'reference' && text !== ',');
  const list = lexemes.slice(jump, after < 0 ? undefined : after);
  const selector = text.slice(lexemes[on].to, lexemes[jump].from).trim();
  const isLast = after < 0 || /^('|: *REM)/.test(text.slice(lexemes[after].from));
  return {
    from: lexemes[on].from,
    selector,
    count: list.filter(({ text }) => text === ',').length + 1,
    canBeGuarded: isLast && !/RND|USR|FN|INP/.test(selector) && !text.includes(`CINT(${selector})>0`),
  };
}
