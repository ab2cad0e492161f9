import { type Fix, readSource, type SourceLine } from '../../engine/analysis/checks/problem.ts';
import { findProblems } from '../../engine/analysis/checks/problems.ts';
import { splitLines } from '../../engine/analysis/syntax/line.ts';
import type { MachineView } from '../../engine/debug/views.ts';
import { ErrorCode, errorMessage } from '../../engine/errors.ts';
import { meaningOf } from './meanings.ts';
import { explainOn } from './on-out-of-range.ts';
import { explainStringSpace } from './string-space.ts';
import { valuesIn } from './values.ts';
import type { Model } from '../../engine/execution/model.ts';

/** A change to the listing, or a command to type. */
export type Cure = Fix | { label: string; command: string };

export interface Explanation {
  meaning: string;
  /** What is known of this case. */
  cause?: string;
  cure?: Cure;
}

export interface Failure {
  code: ErrorCode;
  line?: number;
  /** What was last typed at the console, which is what failed if no line did. */
  typed?: string;
}

/** Errors that come of values, and not of how the program is written. */
const OF_VALUES: readonly ErrorCode[] = [
  ErrorCode.IllegalFunctionCall,
  ErrorCode.Overflow,
  ErrorCode.OutOfMemory,
  ErrorCode.SubscriptOutOfRange,
  ErrorCode.DivisionByZero,
  ErrorCode.BadRecordNumber,
  ErrorCode.BadFileNumber,
];

/** Explains an error from the program and the machine as the error left them. */
export function explainError(model: Model, failure: Failure, listing: string, view: MachineView): Explanation {
  const { code, line, typed = '' } = failure;
  const { control, memoryMap, names } = model.dialect;
  const source = readSource(model.dialect, splitLines(listing));
  const failed = line === undefined ? undefined : source.find(({ number }) => number === line);
  const meaning = meaningOf(code, model.name);
  if (code === ErrorCode.OutOfStringSpace && memoryMap.setAsideFor === 'strings')
    return { meaning, ...explainStringSpace(failed ? source : [], view) };
  if (line === undefined && code === ErrorCode.Syntax) {
    const direct = readSource(model.dialect, [`0 ${typed}`]);
    return { meaning, cause: fromProblems(model, code, direct[0], direct).cause };
  }
  if (!failed) return { meaning };

  const values = OF_VALUES.includes(code)
    ? valuesIn(failed, view, names, code === ErrorCode.SubscriptOutOfRange)
    : undefined;
  const on =
    code === ErrorCode.IllegalFunctionCall && !control.onFallsThrough
      ? explainOn(failed, source, view, names)
      : undefined;
  return { meaning, cause: values, ...(on ?? fromProblems(model, code, failed, source)) };
}

/** What the editor's checks make of it. A fix is made wherever the same problem occurs. */
function fromProblems(
  model: Model,
  code: ErrorCode,
  failed: SourceLine,
  source: readonly SourceLine[],
): Partial<Explanation> {
  const problems = findProblems(
    model,
    source.map(({ text }) => text),
  );
  const problem =
    problems.find(({ leadsTo }) => leadsTo === code) ??
    problems.find(({ index, severity }) => index === failed.index && severity === 'error' && !OF_VALUES.includes(code));
  if (!problem) return {};

  const where = problem.index === failed.index ? '' : `In line ${source[problem.index].number}: `;
  const fixes = new Set(problems.filter(({ message }) => message === problem.message).flatMap(({ fix }) => fix ?? []));
  const cure = problem.fix && { label: problem.fix.label, changes: [...fixes].flatMap(({ changes }) => changes) };
  return { cause: where + problem.message.replace(`${errorMessage(code, model.dialect.errors.messages)}. `, ''), cure };
}
