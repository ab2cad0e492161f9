import type { Syntax } from '../../program/syntax.ts';
import { freeNameLike } from './free-name.ts';
import { MOST_OF_A_KIND, type Place, type Problem, replacing, type SourceLine } from './problem.ts';

interface Use extends Place {
  /** In capitals, without the type mark. */
  word: string;
  mark: string;
  /** Equal for uses of one variable. */
  identity: string;
}

/** Names that differ only after their second letter, and so are one variable where no more count. Doubtful lines are not looked at. */
export function findSharedNames(
  syntax: Syntax,
  source: readonly SourceLine[],
  doubtful: ReadonlySet<number>,
): Problem[] {
  const uses = source.filter(({ listed }) => listed).flatMap((line) => usesIn(line, syntax.names.significant));
  const spellings = new Map<string, string[]>();
  const problems: Problem[] = [];
  for (const { index, from, to, word, mark, identity } of uses) {
    if (problems.length === MOST_OF_A_KIND) break;
    const seen = spellings.get(identity) ?? [];
    if (doubtful.has(index) || seen.includes(word)) continue;
    spellings.set(identity, [...seen, word]);
    if (seen.length === 0) continue;

    const name = freeNameLike(syntax, word, source);
    const places = uses.filter((use) => use.word === word && use.identity === identity);
    problems.push({
      index,
      from,
      to,
      severity: 'warning',
      message: `${word}${mark} and ${seen[0]}${mark} are one variable: only the first two letters of a name count. Start them differently.`,
      fix: name ? replacing(`Rename it ${name}${mark}`, places, name) : undefined,
    });
  }
  return problems;
}

function usesIn({ index, lexemes, code }: SourceLine, significant: number): Use[] {
  return lexemes.flatMap(({ kind, text, from }, i) => {
    const previous = lexemes[i - 1]?.keyword;
    const [, word, mark] = /^([\w.]*)(.*)/.exec(text.toUpperCase()) ?? [];
    // BASE and AS are stored as text, though they are no names.
    if (kind !== 'name' || previous === 'OPTION' || (word.startsWith('AS') && code.includes('FIELD'))) return [];
    const role = previous === 'FN' ? 'function' : /^[([]$/.test(lexemes[i + 1]?.text) ? 'array' : 'scalar';
    const identity = `${role} ${word.slice(0, significant)}${mark.replace('!', '')}`;
    return [{ index, from, to: from + word.length, word, mark, identity }];
  });
}
