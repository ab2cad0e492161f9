import type { Model } from '../../execution/model.ts';
import { findCrunchedText } from './crunched-text.ts';
import { findForeignWords } from './foreign-words.ts';
import { findHiddenKeywords } from './hidden-keywords.ts';
import { findLineProblems } from './line-problems.ts';
import { findMisplacedStatements } from './misplaced.ts';
import { findMisspeltKeywords } from './misspelt.ts';
import { describeFault, findFaults, isMisreading } from './parser-faults.ts';
import { MOST_OF_A_KIND, overlap, type Problem, readSource } from './problem.ts';
import { findSharedNames } from './shared-names.ts';

/** All that can be seen to be wrong with a text without running it, from top to bottom. */
export function findProblems(model: Model, lines: readonly string[]): Problem[] {
  const { dialect } = model;
  const source = readSource(dialect, lines);
  const faults = findFaults(model, source);
  const misread = new Set(faults.filter(isMisreading).map(({ index }) => index));

  const foreign = findForeignWords(model, source, misread);
  const crunched = findCrunchedText(model, source, misread);
  const misspelt = apartFrom([...foreign, ...crunched], findMisspeltKeywords(model, source, misread));
  const hidden = apartFrom([...foreign, ...crunched, ...misspelt], findHiddenKeywords(model, source, misread));
  // These name the cause of a line's syntax error, which says more than the error does.
  const causes = [...foreign, ...crunched, ...misspelt, ...hidden].filter(({ severity }) => severity === 'error');
  const explained = new Set(causes.map(({ index }) => index));
  const unexplained = faults.filter((fault) => !isMisreading(fault) || !explained.has(fault.index));
  const doubtful = new Set([...misread, ...[...foreign, ...hidden].map(({ index }) => index)]);

  return [
    ...findLineProblems(source),
    ...foreign,
    ...crunched,
    ...misspelt,
    ...hidden,
    ...unexplained.slice(0, MOST_OF_A_KIND).map((fault) => describeFault(dialect, fault, source)),
    ...findMisplacedStatements(dialect, source),
    ...findSharedNames(dialect, source, doubtful),
  ].sort((a, b) => a.index - b.index || a.from - b.from);
}

function apartFrom(known: readonly Problem[], found: readonly Problem[]): Problem[] {
  return found.filter((problem) => !known.some((other) => overlap(other, problem)));
}
