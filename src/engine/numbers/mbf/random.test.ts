// The expected values were recorded from the originals, which agree.
import { expect, it } from 'vitest';
import { RandomGenerator } from './random.ts';
import { shown } from './test-outcome.ts';

it('draws the sequence, through its disturbances', () => {
  const generator = new RandomGenerator();
  const drawn = Array.from({ length: 400 }, () => shown(generator.next(1)));
  expect([0, 1, 2, 170, 171, 399].map((index) => drawn[index])).toEqual([
    0.24512145, 0.3050032, 0.31186602, 0.5494453, 0.06261692, 0.21720251,
  ]);
  generator.restart();
  expect(shown(generator.next(1))).toBe(drawn[0]);
});

it('repeats at 0, and starts a sequence at a negative argument', () => {
  const generator = new RandomGenerator();
  expect([0, -1, 1, 0, -2.5, 1].map((x) => shown(generator.next(x)))).toEqual([
    0.81163514, 0.3086014, 0.49887046, 0.49887046, 0.30860332, 0.85433924,
  ]);
});

it.each([
  [0, 0.27895865],
  [5, 0.15615305],
  [-1, 0.07464001],
  [-32768, 0.9508337],
])('RANDOMIZE %d', (seed, expected) => {
  const generator = new RandomGenerator();
  generator.randomize(seed);
  expect(shown(generator.next(1))).toBe(expected);
});
