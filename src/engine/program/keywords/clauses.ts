import type { Keyword } from './keyword.ts';

/** Words that only ever appear inside another statement. */
export const CLAUSES = {
  ELSE: {
    token: 0xa2,
    kind: 'clause',
    syntax: 'IF condition THEN ... ELSE statements|line',
    help: 'Starts what the nearest IF on the same line does when its condition is 0.',
  },
  FN: { token: 0xd3, kind: 'clause', syntax: 'FNname[(arguments)]', help: 'Calls a function that DEF FN has defined.' },
  'SPC(': { token: 0xd4, kind: 'clause', syntax: 'PRINT SPC(count)', help: 'Prints that many blanks.' },
  STEP: {
    token: 0xd1,
    kind: 'clause',
    syntax: 'FOR name=first TO last STEP step',
    help: 'Sets how much a FOR loop adds on each trip, which may be negative or a fraction.',
  },
  'TAB(': {
    token: 0xd0,
    kind: 'clause',
    syntax: 'PRINT TAB(column)',
    help: 'Moves to a column, counted from 1, on a new line if this one is already past it.',
  },
  THEN: {
    token: 0xcf,
    kind: 'clause',
    syntax: 'IF condition THEN statements|line',
    help: 'Starts what an IF does when its condition is not 0.',
  },
  TO: {
    token: 0xce,
    kind: 'clause',
    syntax: 'FOR name=first TO last | RENAME file TO file',
    help: 'Comes before the limit of a FOR loop, or the new name of a file.',
  },
  USING: {
    token: 0xd9,
    kind: 'clause',
    syntax: 'PRINT USING format; value[;value]...',
    help: 'Prints values in the fields of a format, such as ###.## for a number or \\  \\ for four characters.',
  },
} satisfies Record<string, Keyword>;
