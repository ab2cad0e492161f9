import { numberBetween } from '../syntax/numbering.ts';
import { type Fix, MOST_OF_A_KIND, type Problem, replacing, type SourceLine, wholeLine } from './problem.ts';

/** Lines that will not be stored, or not where they stand. */
export function findLineProblems(source: readonly SourceLine[]): Problem[] {
  const numbered = source.filter(({ number, body }) => number !== undefined && body);
  const counting = new Map(numbered.map((line) => [line.number, line]));
  const problems: Problem[] = [];

  for (const line of source.filter(({ refusal }) => refusal).slice(0, MOST_OF_A_KIND)) {
    const message = `This line is kept here, but is not in the program. ${line.refusal}`;
    const isUnnumbered = !/^\s*\d/.test(line.text);
    const fix = isUnnumbered ? numbering(line, source) : undefined;
    problems.push({ ...wholeLine(line), severity: isUnnumbered ? 'warning' : 'error', message, fix });
  }
  let sort: Fix | undefined;
  numbered.forEach((line, i) => {
    const { index, number = 0, lexemes } = line;
    const label = { index, from: lexemes[0].from, to: lexemes[0].to, severity: 'warning' } as const;
    if (counting.get(number) !== line) {
      problems.push({ ...label, message: `Line ${number} comes again below, and only that one counts.` });
    } else if (number < (numbered[i - 1]?.number ?? 0)) {
      const message = `Line ${number} is out of order here. It runs in the order of its number.`;
      problems.push({ ...label, message, fix: (sort ??= sorting(numbered)) });
    }
  });
  return problems;
}

function numbering({ index }: SourceLine, source: readonly SourceLine[]): Fix | undefined {
  const number = numberBetween(
    source.slice(0, index).map(({ text }) => text),
    source.slice(index + 1).map(({ text }) => text),
  );
  return number === undefined ? undefined : replacing(`Number it ${number}`, [{ index, from: 0, to: 0 }], `${number} `);
}

function sorting(numbered: readonly SourceLine[]): Fix {
  const sorted = numbered.toSorted((a, b) => (a.number ?? 0) - (b.number ?? 0));
  const changes = numbered.flatMap((line, i) =>
    sorted[i] === line ? [] : [{ ...wholeLine(line), insert: sorted[i].text }],
  );
  return { label: 'Sort the lines', changes };
}
