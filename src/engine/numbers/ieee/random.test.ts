// The expected values were recorded from the original.
import { expect, it } from 'vitest';
import { RandomGenerator } from './random.ts';

const singles = (...values: number[]): number[] => values.map(Math.fround);

it('gives the same sequence after every restart, disturbances included', () => {
  const generator = new RandomGenerator();
  for (let run = 0; run < 2; run++) {
    expect(generator.next(0)).toBe(Math.fround(0.81163514));
    const drawn = Array.from({ length: 400 }, () => generator.next(1));
    expect([0, 1, 2, 170, 399].map((index) => drawn[index])).toEqual(
      singles(0.24512142, 0.3089018, 0.6755899, 0.94379914, 0.4177047),
    );
    expect(generator.next(0)).toBe(drawn[399]);
    generator.restart();
  }
});

it.each([
  [-1, 0.3086014, 0.49887043],
  [-0.37, 0.919689, 0.48064768],
  [-12345, 0.31207657, 0.2637632],
])('reseeds from RND(%d)', (seed, first, second) => {
  const generator = new RandomGenerator();
  generator.next(1);
  expect([generator.next(Math.fround(seed)), generator.next(1)]).toEqual(singles(first, second));
});

it.each([
  [0, 0.9586461],
  [42, 0.1723494],
  [-1, 0.074632354],
  [65535, 0.074632354],
])('RANDOMIZE %d', (seed, first) => {
  const generator = new RandomGenerator();
  generator.randomize(seed);
  expect(generator.next(1)).toBe(Math.fround(first));
});
