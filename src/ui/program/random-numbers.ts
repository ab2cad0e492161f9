import { lexLine } from '../../engine/analysis/syntax/lexer.ts';
import { splitLines } from '../../engine/analysis/syntax/line.ts';
import { currentSyntax } from '../machine/model.ts';

/** Whether a program draws random numbers and never gives a seed, by RANDOMIZE or by RND of a negative number. */
export function isUnseeded(listing: string): boolean {
  const lexemes = splitLines(listing)
    .filter((line) => /RND|RANDOMIZE/i.test(line))
    .flatMap((line) => lexLine(currentSyntax(), line));
  const seeds = lexemes.some(
    ({ keyword }, i) =>
      keyword === 'RANDOMIZE' || (keyword === 'RND' && lexemes[i + 1]?.text === '(' && lexemes[i + 2]?.text === '-'),
  );
  return !seeds && lexemes.some(({ keyword }) => keyword === 'RND');
}
