import type { Model } from '../../execution/model.ts';
import { foreignFormsOf } from './other-basics.ts';
import { placeOf, type Problem, replacing, type SourceLine } from './problem.ts';

export type ForeignWord = Problem & { subject: string; advice: string };

/** Words of other BASICs. Most are also good names, so they count only on a line that does not parse. */
export function findForeignWords(
  model: Model,
  source: readonly SourceLine[],
  misread: ReadonlySet<number>,
  forms = foreignFormsOf(model),
): ForeignWord[] {
  const lines = source.filter(({ listed }) => listed);
  const misreadLines = lines.filter(({ index }) => misread.has(index));
  const ownNames = new Map<string, boolean>();
  const isOwnName = (word: string): boolean => {
    if (!ownNames.has(word)) ownNames.set(word, isGivenValue(word, lines));
    return ownNames.get(word) === true;
  };
  return forms.flatMap(({ pattern, subject, advice, translate, silent }) =>
    (silent ? lines : misreadLines).flatMap((line) =>
      [...line.code.matchAll(pattern)]
        .filter(([word]) => !silent || !isOwnName(word))
        .map((match): ForeignWord => {
          const place = placeOf(line, match);
          const translation = translate?.(asTyped(match, line));
          return {
            ...place,
            subject: subject ?? match[0],
            advice,
            severity: silent ? 'warning' : 'error',
            message: `${subject ?? match[0]} is not in ${model.dialect.title}. ${advice}`,
            fix: translation === undefined ? undefined : replacing('Write it that way', [place], translation),
          };
        }),
    ),
  );
}

/** A match and its groups, with the strings and the small letters that the line has. */
function asTyped({ indices }: RegExpExecArray, { text }: SourceLine): (string | undefined)[] {
  return Array.from(indices ?? [], (span) => span && text.slice(...span));
}

/** Whether the program uses the word as a variable of its own. */
function isGivenValue(word: string, lines: readonly SourceLine[]): boolean {
  if (!/^\w+\$?$/.test(word)) return false;
  const name = word.replace('$', '\\$');
  const giving = new RegExp(`(?:^|:|THEN|ELSE|LET|FOR)\\s*${name}\\s*=|(?:INPUT|READ|DIM)[^:]*\\b${name}`);
  return lines.some(({ code }) => giving.test(code));
}
