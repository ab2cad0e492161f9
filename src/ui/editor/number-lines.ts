import { applyFix, readSource, type SourceLine } from '../../engine/analysis/checks/problem.ts';
import { numbersIn, type Renumbered } from '../../engine/analysis/syntax/renumber.ts';
import { LAST_LINE_NUMBER } from '../../engine/program/tokenise.ts';
import { currentSyntax } from '../machine/model.ts';

const STEP = 10;

export function lacksNumber(line: string): boolean {
  return /^\s*[^\s\d]/.test(line);
}

/**
 * Gives a number to each line that has none, so that the lines run as they stand. The others keep theirs if there is
 * room between them, and `numbers` is then empty. Gives the reason instead if it cannot be done safely.
 */
export function numberLines(lines: readonly string[]): Renumbered | string {
  const source = readSource(currentSyntax(), lines);
  const given = numbersInGaps(source);
  return given ? { text: withNumbers(lines, given), numbers: new Map() } : numberAfresh(source);
}

/** `given` goes by the lines' indexes. */
function withNumbers(lines: readonly string[], given: ReadonlyMap<number, number>): string {
  return lines.map((line, index) => (given.has(index) ? `${given.get(index)} ${line}` : line)).join('\n');
}

function numbersInGaps(source: readonly SourceLine[]): Map<number, number> | undefined {
  const runs = [{ after: 0, indexes: [] as number[] }];
  for (const { number, text, index } of source) {
    if (number !== undefined) runs.push({ after: number, indexes: [] });
    else if (lacksNumber(text)) runs[runs.length - 1].indexes.push(index);
  }
  const taken = source.flatMap(({ number }) => number ?? []);
  const given = new Map<number, number>();
  for (const { after, indexes } of runs.filter(({ indexes }) => indexes.length > 0)) {
    // Nothing comes before line 0.
    if (indexes === runs[0].indexes && taken.includes(0)) return undefined;
    const next = taken.reduce(
      (least, number) => (number > after && number < least ? number : least),
      LAST_LINE_NUMBER + 1,
    );
    const step = Math.min(STEP, Math.floor((next - after) / (indexes.length + 1)));
    if (step === 0) return undefined;
    for (const [place, index] of indexes.entries()) {
      given.set(index, after + (place + 1) * step);
      taken.push(after + (place + 1) * step);
    }
  }
  return given;
}

function numberAfresh(source: readonly SourceLine[]): Renumbered | string {
  const counting = source.filter(({ number, text }) => number !== undefined || lacksNumber(text));
  const old = counting.flatMap(({ number }) => number ?? []);
  if (old.some((number, i) => number <= old[i - 1]))
    return 'There is no room between the numbers, and they are out of order.';
  if (counting.length * STEP > LAST_LINE_NUMBER) return 'There are too many lines to number them in tens.';

  const numbers = new Map<number, number>();
  const given = new Map<number, number>();
  for (const [place, { number, index }] of counting.entries()) {
    if (number === undefined) given.set(index, (place + 1) * STEP);
    else numbers.set(number, (place + 1) * STEP);
  }
  const places = counting.flatMap((line) => numbersIn(line).map((place) => ({ ...place, index: line.index })));
  const missing = places.find(({ target }) => !numbers.has(target));
  if (missing)
    return `There is no line ${missing.target}, and the jump to it could land on another line. Mend that first.`;
  const changes = places.map((place) => ({ ...place, insert: `${numbers.get(place.target)}` }));
  const renumbered = applyFix(
    source.map(({ text }) => text),
    { label: 'Renumber', changes },
  );
  return { text: withNumbers(renumbered, given), numbers };
}
