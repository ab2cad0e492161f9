import { expect, it } from 'vitest';
import { INTEL_SYNTAX } from '../../dialects/intel/syntax.ts';
import { numberBetween } from './numbering.ts';
import { renumberText as renumberTextWith } from './renumber.ts';

const renumberText = renumberTextWith.bind(undefined, INTEL_SYNTAX);

it('renumbers lines and references, and leaves the rest as it was typed', () => {
  const lines = ['0 on error goto 0', 'a note', '7 if a then 0 else gosub 7: print "7";7', '8 ', '9 goto 999'];
  expect(renumberText(lines)).toEqual({
    text: '10 on error goto 0\na note\n20 if a then 10 else gosub 20: print "7";7\n30 goto 999',
    numbers: new Map([
      [0, 10],
      [7, 20],
      [9, 30],
    ]),
  });
});

it('refuses where a jump would go astray', () => {
  expect(renumberText(['1 GOTO 20', '2 END'])).toContain('There is no line 20');
  expect(renumberText(['1 A=18Q:GOTO 2', '2 END'])).toContain('Line 1 cannot be read');
});

it.each([
  [[], [], 10],
  [['10 A'], [], 20],
  [['10 A', 'text'], ['20 B'], 15],
  [['10 A'], ['11 B'], undefined],
  [['20 B', '10 A'], [], 15],
  [['65529 A'], [], undefined],
])('between %j and %j offers %s', (above, below, number) => expect(numberBetween(above, below)).toBe(number));
