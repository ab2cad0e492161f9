import { ErrorCode, errorMessage } from '../../errors.ts';
import type { Model } from '../../execution/model.ts';
import type { Syntax } from '../../program/syntax.ts';
import type { DialectRules } from '../../runtime/rules.ts';
import { checkListing, type ListingFault } from '../check.ts';
import type { Lexeme } from '../syntax/lexer.ts';
import type { Problem, SourceLine } from './problem.ts';

const ADVICE: Record<ErrorCode, string> = {
  [ErrorCode.TypeMismatch]: 'A string and a number are mixed up here.',
  [ErrorCode.OutOfMemory]: 'The program is too long for the memory.',
  [ErrorCode.WhileWithoutWend]: 'No WEND further down closes this loop.',
  [ErrorCode.NextWithoutFor]:
    'Each FOR pairs with just one NEXT, in the order of the text, and inner loops close first.',
};

/** What the engine's parser finds in the lines that would be stored. */
export function findFaults(model: Model, source: readonly SourceLine[]): ListingFault[] {
  const numbered = source.filter(
    (line): line is SourceLine & { number: number } => line.number !== undefined && !!line.body,
  );
  const stored = [...new Map(numbered.map((line) => [line.number, line])).values()].sort((a, b) => a.number - b.number);
  const faults = checkListing(
    model,
    stored.map(({ number, text, refusal }) => (refusal ? `${number} REM` : text)),
  );
  return faults.map((fault) => ({ ...fault, index: stored[fault.index].index }));
}

/** Whether a fault lies in how the line itself reads, whatever the other lines are. */
export function isMisreading({ code }: ListingFault): boolean {
  return code === ErrorCode.Syntax || code === ErrorCode.MissingOperand || code === ErrorCode.TypeMismatch;
}

/** How far the parser gets in a line on its own. */
export function readsUpTo(model: Model, line: string): number {
  return checkListing(model, [line]).find(isMisreading)?.column ?? Infinity;
}

/** Whether a statement is good syntax on this machine. */
export function reads(model: Model, statement: string): boolean {
  return readsUpTo(model, `0 ${statement}`) === Infinity;
}

export function describeFault(
  dialect: DialectRules,
  { index, column, code }: ListingFault,
  source: readonly SourceLine[],
): Problem {
  const { lexemes } = source[index];
  const isMissing = ({ target }: Lexeme): boolean =>
    target !== undefined && !source.some(({ number, body }) => body && number === target);
  const culprit =
    (code === ErrorCode.UndefinedLine
      ? lexemes.find((lexeme) => lexeme.to >= column && isMissing(lexeme))
      : undefined) ??
    lexemes.find(({ to }) => to > column) ??
    lexemes[lexemes.length - 1];

  let advice = ADVICE[code];
  if (code === dialect.errors.forWithoutNext) {
    advice = 'No NEXT further down closes this loop.';
    if (!dialect.control.scanSeesBranches) advice += ' One straight after THEN or ELSE does not count.';
  }
  if (code === ErrorCode.UndefinedLine && isMissing(culprit)) advice = `There is no line ${culprit.target}.`;
  if (code === ErrorCode.Syntax || code === ErrorCode.MissingOperand) advice = expectedForm(dialect, lexemes, culprit);
  const message = `${errorMessage(code, dialect.errors.messages)}. ${advice ?? ''}`.trim();
  return { index, from: culprit.from, to: culprit.to, severity: 'error', message };
}

function expectedForm({ keywords }: Syntax, lexemes: readonly Lexeme[], culprit: Lexeme): string {
  const before = lexemes.slice(1, lexemes.indexOf(culprit) + 1);
  const start = before
    .slice(0, -1)
    .findLastIndex(({ text, keyword }) => text === ':' || keyword === 'THEN' || keyword === 'ELSE');
  const first = before[start + 1];
  if (first?.keyword && ['command', 'statement'].includes(keywords.all[first.keyword].kind)) {
    return `The form is ${keywords.all[first.keyword].syntax}`;
  }
  if (first?.keyword === 'MID$') return 'The form is MID$(name, start[,count])=text, with no blank before the bracket.';
  if (first?.kind === 'name' && before.slice(start + 1).some(({ keyword }) => keyword === '=')) {
    return 'Check the brackets and operators of this expression.';
  }
  return 'A statement starts with a keyword, or with a variable and an equals sign.';
}
