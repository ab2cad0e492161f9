/**
 * Where keywords are found anywhere, TOTAL is TO TAL. The art is to tell such names from FORI=1TO9, which is meant.
 * Where they are whole words, only a keyword itself, or a name that starts with FN or USR, is at fault.
 */
import type { Model } from '../../execution/model.ts';
import type { Syntax } from '../../program/syntax.ts';
import { readsCrunchedText } from '../syntax/crunched.ts';
import type { Lexeme } from '../syntax/lexer.ts';
import { freeNameLike } from './free-name.ts';
import { readsUpTo } from './parser-faults.ts';
import { MOST_OF_A_KIND, type Place, placeOf, type Problem, replacing, type SourceLine } from './problem.ts';

interface Word extends Place {
  text: string;
  parts: Lexeme[];
}

export function findHiddenKeywords(
  model: Model,
  source: readonly SourceLine[],
  misread: ReadonlySet<number>,
): Problem[] {
  const words = source.filter(({ listed }) => listed).flatMap(wordsOf);
  const suspects = words.filter(({ parts }) => parts.some(({ keyword }) => keyword));
  const onTrial = suspects.filter(({ index }) => misread.has(index)).slice(0, MOST_OF_A_KIND * 4);
  const breaking = new Set(onTrial.filter((word) => breaksLine(model, word, source[word.index])));
  const homes = wordsByPart(words);
  const quiet = suspects.filter(
    (word) => startsRemark(word, source[word.index]) || splitsIntoStrangers(model.dialect, word, homes),
  );

  return [...new Set([...breaking, ...quiet].map(({ text }) => text))].slice(0, MOST_OF_A_KIND).flatMap((text) => {
    const all = suspects.filter((word) => word.text === text);
    const keyword = all[0].parts.find(({ keyword }) => keyword)?.keyword;
    const isWholeKeyword = text === keyword;
    // A whole keyword may be rightly used elsewhere, so it is neither marked there nor renamed.
    const uses = isWholeKeyword ? all.filter((word) => breaking.has(word)) : all;
    const name = isWholeKeyword ? undefined : freeNameLike(model.dialect, text, source);
    const message = isWholeKeyword
      ? `${text} is a keyword, so it cannot be a name.`
      : readsCrunchedText(model.dialect)
        ? `${text} has the keyword ${keyword} in it, which ${model.dialect.title} finds even inside a name.`
        : `${text} starts with the keyword ${keyword}, so it cannot be a name.`;
    const fix = name ? replacing(`Rename it ${name}`, uses, name) : undefined;
    return uses.map(({ index, from, to }): Problem => ({
      index,
      from,
      to,
      severity: misread.has(index) ? 'error' : 'warning',
      message,
      fix,
    }));
  });
}

function wordsOf(line: SourceLine): Word[] {
  // The first word of a remark is included, as it may be a name that starts with REM.
  const remark = line.lexemes.find(({ kind }) => kind === 'remark');
  const code = remark ? line.code.slice(0, remark.from) + /^\w*/.exec(remark.text.toUpperCase()) : line.code;
  return [...code.matchAll(/[A-Z][A-Z0-9]*/g)].map((match) => {
    const place = placeOf(line, match);
    return {
      ...place,
      text: match[0],
      parts: line.lexemes.filter(({ from, to }) => from < place.to && to > place.from),
    };
  });
}

/** Whether the line reads further with a plain name in the word's place. */
function breaksLine(model: Model, { text, parts, to }: Word, line: SourceLine): boolean {
  if (parts.length === 1 && !/^[$%!#]?\s*=/.test(line.code.slice(to))) return false;
  const renamed = line.text.replace(new RegExp(`\\b${text}\\b`, 'gi'), 'Q'.repeat(text.length));
  return readsUpTo(model, renamed) > Math.max(readsUpTo(model, line.text), to);
}

/** REMAINDER=1 is a remark. */
function startsRemark({ text, parts, to }: Word, line: SourceLine): boolean {
  return parts[0].keyword === 'REM' && text !== 'REM' && /^[$%!#]?\s*=[^=]/.test(line.text.slice(to));
}

/** For each piece, the different words that it is found in. */
function wordsByPart(words: readonly Word[]): Map<string, Set<string>> {
  const homes = new Map<string, Set<string>>();
  for (const { text, parts } of words) {
    for (const part of parts.map(({ text }) => text.toUpperCase()))
      homes.set(part, (homes.get(part) ?? new Set<string>()).add(text));
  }
  return homes;
}

/** PRINT SCORE is good syntax, but SC OR E is hardly meant if those names are found nowhere else. */
function splitsIntoStrangers({ keywords }: Syntax, { parts }: Word, homes: ReadonlyMap<string, Set<string>>): boolean {
  const isExpression = parts.every(({ kind, keyword }) =>
    keyword ? keywords.all[keyword].kind === 'operator' : kind === 'name',
  );
  return isExpression && parts.some(({ kind, text }) => kind === 'name' && homes.get(text.toUpperCase())?.size === 1);
}
