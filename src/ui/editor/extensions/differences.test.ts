import { ChangeSet, Text } from '@codemirror/state';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { differences } from './differences.ts';

it('turns any text into any other', () => {
  const text = fc
    .array(fc.constantFrom('', ' ', '10 A', '10 AB', ' 10 A', '20 B', '30 C'))
    .map((rows) => rows.join('\n'));
  fc.assert(
    fc.property(text, text, (before, after) => {
      const changes = ChangeSet.of(differences(before, after), before.length);
      expect(changes.apply(Text.of(before.split('\n'))).toString()).toBe(after);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

it('leaves alone the lines between two changes', () => {
  expect(differences('10 A\n20 B\n30 C', '10 X\n20 B\n30 C\n40 D')).toEqual([
    { from: 3, to: 4, insert: 'X' },
    { from: 14, to: 14, insert: '\n40 D' },
  ]);
});
