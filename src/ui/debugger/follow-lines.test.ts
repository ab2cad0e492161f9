import { expect, it } from 'vitest';
import { followLines } from './follow-lines.ts';

const BEFORE = '5 A=1\n10 GOTO 5\n15 END';

it.each([
  ['move with a renumbering', '10 A=1\n20 GOTO 10\n30 END', [10, 20, 99]],
  ['stay when a line is added', '1 REM\n5 A=1\n10 GOTO 5\n15 END', [5, 10, 99]],
  ['stay when a constant is changed', '5 A=2\n10 GOTO 5\n15 END', [5, 10, 99]],
  ['go with their line', '10 GOTO 5\n15 END\n20 REM', [10, 99]],
])('breakpoints %s', (_, after, expected) => {
  expect(followLines([5, 10, 99], BEFORE, after)).toEqual(expected);
});
