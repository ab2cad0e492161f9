import type { TerminalKind } from './kinds.ts';
import { printedTexts } from './printed-texts.ts';

/** What speaks for each terminal, and how loudly. `\0` stands for a character that is worked out as the program runs. */
const SIGNS: Record<TerminalKind, [RegExp, number][]> = {
  ansi: [[/\x1b\[[\d\0?HJKm]/, 4]],
  adm3a: [
    [/\x1b=[^\x1b]{2}/, 4],
    [/\x1b=$/m, 2],
    [/\x1a/, 2],
    [/\x1b[*+:;]/, 2],
    [/\x1b[BC][0-7]/, 2],
    [/\x1bG[0-9]/, 2],
    [/\x1b[()]/, 2],
    [/\x1b[TtR]/, 2],
    [/\x1e/, 1],
  ],
  h19: [
    [/\x1bY[^\x1b\n]{2}/, 4],
    [/\x1bY$/m, 1],
    [/\x1bE/, 2],
    [/\x1bH/, 2],
    [/\x1b[JK]/, 2],
    [/\x1bp/, 2],
    [/\x1b[xy][1-9]/, 2],
    [/\x1bF/, 1],
    [/\x1bG(?!\d)/, 1],
    [/\x1bz/, 1],
  ],
};
/** One faint sign alone proves nothing. */
const LEAST_SCORE = 2;

/** The terminal that a listing, in any of the dialects, seems to be written for, or `otherwise` if it gives no sign. */
export function guessTerminal(listing: string, otherwise: TerminalKind = 'ansi'): TerminalKind {
  const printed = printedTexts(listing).join('\n');
  let best = { kind: otherwise, score: LEAST_SCORE - 1 };
  for (const [kind, signs] of Object.entries(SIGNS)) {
    const score = signs.reduce((sum, [sign, weight]) => sum + (sign.test(printed) ? weight : 0), 0);
    if (score > best.score) best = { kind: kind as TerminalKind, score };
  }
  return best.kind;
}
