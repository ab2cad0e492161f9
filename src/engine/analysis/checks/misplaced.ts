import type { Dialect } from '../../compiler/dialect.ts';
import { ErrorCode } from '../../errors.ts';
import type { Spelling } from '../../program/keywords.ts';
import { type Problem, replacing, type SourceLine } from './problem.ts';

type Consequences = Partial<Record<Spelling, ErrorCode>>;

const DECLARATIONS: Consequences = { DIM: ErrorCode.SubscriptOutOfRange, DEF: ErrorCode.UndefinedFunction };

/** Statements that a dialect overlooks when they come straight after THEN or ELSE. */
export function findMisplacedStatements({ declarationAt, control }: Dialect, source: readonly SourceLine[]): Problem[] {
  const overlooked: Consequences = { DATA: ErrorCode.OutOfData, ...(declarationAt && DECLARATIONS) };
  const overlooksFor = control.pairsLoops && !control.scanSeesBranches;
  const problems: Problem[] = [];
  let openLoops = 0;
  for (const { index, lexemes, code } of source) {
    lexemes.forEach(({ keyword, from, to }, i) => {
      if (keyword === 'FOR') openLoops++;
      if (keyword === 'NEXT') openLoops = Math.max(0, openLoops - code.slice(to).split(':')[0].split(',').length);
      const branch = lexemes[i - 1]?.keyword;
      if (!keyword || (branch !== 'THEN' && branch !== 'ELSE')) return;

      const where = { index, from, to, severity: 'warning' } as const;
      const subject = `${keyword} straight after ${branch}`;
      const leadsTo = overlooked[keyword];
      if (leadsTo) problems.push({ ...where, leadsTo, message: `${subject} is ignored. Put it on a line of its own.` });
      if (overlooksFor && keyword === 'FOR' && openLoops > 1 && lexemes[i + 1]?.kind === 'name') {
        const idle = `${lexemes[i + 1].text}=${lexemes[i + 1].text}:`;
        problems.push({
          ...where,
          leadsTo: ErrorCode.NextWithoutFor,
          message: `${subject} is overlooked when loops are paired, so the outer loop takes its NEXT. Any statement before it cures that.`,
          fix: replacing(`Put ${idle} before it`, [{ index, from, to: from }], idle),
        });
      }
    });
  }
  return problems;
}
