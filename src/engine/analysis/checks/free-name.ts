import type { Syntax } from '../../program/syntax.ts';
import { lexLine } from '../syntax/lexer.ts';
import type { SourceLine } from './problem.ts';

/** A name like `word` that holds no keyword, and that is told apart from every other name in the program. */
export function freeNameLike(syntax: Syntax, word: string, source: readonly SourceLine[]): string | undefined {
  const { significant } = syntax.names;
  const taken = new Set(
    source
      .flatMap(({ lexemes }) => lexemes.filter(({ kind }) => kind === 'name'))
      .map(({ text }) => text.slice(0, significant).toUpperCase()),
  );
  const [first, rest] = [word[0], word.slice(1)];
  const consonants = rest.replace(/[AEIOU]/g, '');
  const candidates = [first + consonants, ...[...rest.slice(1), ...'123456789'].map((second) => first + second)];
  return candidates.find(
    (name) =>
      !taken.has(name.slice(0, significant)) &&
      name.length > 1 &&
      lexLine(syntax, name).every(({ kind }) => kind === 'name'),
  );
}
