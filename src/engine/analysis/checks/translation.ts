/** What stands between a listing for another BASIC and one machine, and all the sure translations as one fix. */
import type { Model } from '../../execution/model.ts';
import { findCrunchedText } from './crunched-text.ts';
import { type ForeignWord, findForeignWords } from './foreign-words.ts';
import { type ForeignForm, widestLine } from './other-basics.ts';
import { findFaults, isMisreading } from './parser-faults.ts';
import { applyFix, type Fix, overlap, readSource, type SourceLine, wholeLine } from './problem.ts';

export interface Obstacle {
  subject: string;
  advice: string;
  /** The numbers of the lines that have it. */
  lines: number[];
}

export interface Translation {
  obstacles: Obstacle[];
  /** Left out unless it removes every obstacle. */
  fix?: Fix;
}

export function translationFor(model: Model, lines: readonly string[], forms: readonly ForeignForm[]): Translation {
  const { source, misread } = reading(model, lines);
  const words = withoutOverlaps(findForeignWords(model, source, misread, forms)).filter(
    (word) => !isHarmless(word, source),
  );
  const changes = words.flatMap(({ fix }) => fix?.changes ?? []);
  const reworded = reading(model, applyFix(lines, { label: '', changes }));
  const [crunched] = findCrunchedText(model, reworded.source, reworded.misread);
  const texts = reworded.source.map(({ text }) => text);
  const spaced = crunched?.fix ? reading(model, applyFix(texts, crunched.fix)) : reworded;

  const untranslated = new Set(words.filter(({ fix }) => !fix).map(({ index }) => index));
  const unread = spaced.source.filter(
    ({ index, refusal }) =>
      !untranslated.has(index) && (spaced.misread.has(index) || refusal !== source[index].refusal),
  );
  const found = [
    ...words,
    ...unread.map(({ index }) => ({ index, subject: 'Other text', advice: `${model.dialect.title} cannot read it.` })),
  ];
  const obstacles = new Map<string, Obstacle>();
  for (const { index, subject, advice } of found) {
    const obstacle = obstacles.get(subject) ?? { subject, advice, lines: [] };
    const { number = 0 } = source[index];
    if (obstacle.lines.at(-1) !== number) obstacle.lines.push(number);
    obstacles.set(subject, obstacle);
  }
  if (untranslated.size > 0 || unread.length > 0 || changes.length === 0) return { obstacles: [...obstacles.values()] };

  const sendsCodes = changes.some(({ insert }) => insert.includes('CHR$(27)'));
  const result = sendsCodes ? withoutWrapping(model, spaced.source) : spaced.source.map(({ text }) => text);
  const changed = source.filter(({ text, index }) => text !== result[index]);
  const fix = {
    label: 'Translate it',
    changes: changed.map((line) => ({ ...wholeLine(line), insert: result[line.index] })),
  };
  return { obstacles: [...obstacles.values()], fix };
}

function reading(model: Model, lines: readonly string[]): { source: SourceLine[]; misread: Set<number> } {
  const source = readSource(model.dialect, lines);
  return {
    source,
    misread: new Set(
      findFaults(model, source)
        .filter(isMisreading)
        .map(({ index }) => index),
    ),
  };
}

/** Of two forms that claim the same text, the earlier counts. */
function withoutOverlaps(words: readonly ForeignWord[]): ForeignWord[] {
  const byLine = new Map<number, ForeignWord[]>();
  return words.filter((word) => {
    const earlier = byLine.get(word.index) ?? [];
    if (earlier.some((other) => overlap(other, word))) return false;
    byLine.set(word.index, [...earlier, word]);
    return true;
  });
}

/** As a seed, a clock that always reads 0 will do. */
function isHarmless({ index, from, subject }: ForeignWord, source: readonly SourceLine[]): boolean {
  return subject === 'TIMER' && /RANDOMIZE\s*\(?$/.test(source[index].code.slice(0, from));
}

/** BASIC counts an escape sequence as so many columns, and would end the line inside one. */
function withoutWrapping(model: Model, source: readonly SourceLine[]): string[] {
  const statement = widestLine(model);
  const lines = source.map(({ text, code }) =>
    text.replace(/WIDTH\s*[48]0\b/gi, (own, at: number) => (code.startsWith('WIDTH', at) ? statement : own)),
  );
  const first = source.find(({ listed }) => listed);
  if (!first) return lines;
  const { index, number = 0 } = first;
  const start = number > 0 ? `${Math.floor(number / 2)} ${statement}\n$&` : `$&${statement}:`;
  return lines.with(index, lines[index].replace(/^\s*\d+ ?/, start));
}
