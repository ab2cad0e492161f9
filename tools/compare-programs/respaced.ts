/** Scripts of any other kind, with the blanks, small letters and remarks that different typists would give them. */
import type { Dice } from './dice.ts';
import type { Kinds } from './scripts.ts';

/** A string, a number, a word or a sign. */
const PIECES = /"[^"]*"?|[\d.]+|[A-Z]+|[^]/g;
const LONGEST_LINE = 200;

function respace(d: Dice, line: string): string {
  // Lines with control keys edit themselves, and count their characters.
  if (!/^\d+ [ -~]+$/.test(line)) return line;
  const [number] = line.split(' ');
  const [adding, dropping, lowering] = [d.pick([0, 10, 40]), d.pick([0, 0, 30]), d.pick([0, 0, 50])];
  const body = line.slice(number.length).replace(PIECES, (piece) => {
    if (piece === ' ' && d.percent(dropping)) return '';
    const spelt = !piece.startsWith('"') && d.percent(lowering) ? piece.toLowerCase() : piece;
    return d.percent(adding) ? d.pick([' ', ' ', '  ', '\t', '\n']) + spelt : spelt;
  });
  const respaced = number + body + d.pick(['', '', '', '', ' ', ':', ' :', "'X", " 'X:Y", ':REM X']);
  return respaced.length > LONGEST_LINE ? line : respaced;
}

export function withRespacing(kinds: Kinds): Kinds {
  const makers = Object.values(kinds);
  const respaced = (d: Dice): string[] =>
    d
      .pick(makers)(d)
      .map((line) => respace(d, line));
  return { ...kinds, respaced };
}
