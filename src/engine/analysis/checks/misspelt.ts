import type { Model } from '../../execution/model.ts';
import { readsUpTo } from './parser-faults.ts';
import { MOST_OF_A_KIND, placeOf, type Problem, replacing, type SourceLine } from './problem.ts';

/** The first word of a statement, unless it is being assigned to. A shorter one is like too many keywords. */
const FIRST_WORD = /(?<=(?:^|:|\bTHEN|\bELSE)\s*)[A-Z]{3,}\b(?!\s*[=$%!(])/g;

/** Statements that would read if their first word were the keyword that it is one slip away from. */
export function findMisspeltKeywords(model: Model, source: readonly SourceLine[], misread: Set<number>): Problem[] {
  const { all } = model.dialect.keywords;
  const keywords = Object.keys(all).filter((word) => ['statement', 'command'].includes(all[word].kind));
  return [...misread].slice(0, MOST_OF_A_KIND).flatMap((index) => {
    const line = source[index];
    return [...line.code.matchAll(FIRST_WORD)].flatMap((match): Problem[] => {
      const [word] = match;
      if (word in all) return [];
      const place = placeOf(line, match);
      const readsOnWith = (keyword: string): boolean => {
        const end = place.from + keyword.length + line.code.slice(place.to).search(/:|$/);
        const mended = line.text.slice(0, place.from) + keyword + line.text.slice(place.to);
        return readsUpTo(model, mended) > Math.max(end, readsUpTo(model, line.text));
      };
      const [meant, rival] = keywords.filter((keyword) => isOneSlipFrom(word, keyword) && readsOnWith(keyword));
      if (!meant || rival) return [];
      const message = `${word} is not a keyword. Did you mean ${meant}?`;
      return [{ ...place, severity: 'error', message, fix: replacing(`Change to ${meant}`, [place], meant) }];
    });
  });
}

/** One letter wrong, missing or extra, or two exchanged. */
function isOneSlipFrom(word: string, keyword: string): boolean {
  let at = 0;
  while (at < word.length && word[at] === keyword[at]) at++;
  const [typed, right] = [word.slice(at), keyword.slice(at)];
  // A keyword with a letter after it is crunched text, such as PRINTA.
  if (!right) return false;
  return (
    typed.slice(1) === right.slice(1) ||
    typed === right.slice(1) ||
    typed.slice(1) === right ||
    typed[1] + typed[0] + typed.slice(2) === right
  );
}
