// Compiled code may use these expressions in place of the routines.
import { expect, it } from 'vitest';
import { silent } from '../warnings.ts';
import { mbf4, mbf5 } from './index.ts';
import { decodeSingle } from './layout.ts';
import { BELOW_ONE, GUARD_NUDGE, NUDGE, PLAIN_LEAST, PLAIN_MOST } from './single.ts';

/** Significands that make ties and near ties, at each gap between exponents. */
const FRACTIONS = [
  0, 1, 2, 0x80, 0x81, 0x800, 0x7fff, 0x8000, 0x8001, 0x2aaaab, 0x400000, 0x400001, 0x7ffffe, 0x7fffff,
];
const singles = (exponents: number[]) =>
  exponents.flatMap((exponent) =>
    FRACTIONS.flatMap((fraction) => [0, 0x800000].map((sign) => decodeSingle((exponent << 24) | sign | fraction))),
  );
const LEFT = singles([140]);
const RIGHT = singles(Array.from({ length: 61 }, (_, index) => 110 + index));

const UNIT = 2 ** 100;
const size = (n: bigint) => (n < 0n ? -n : n);
const length = (n: bigint) => BigInt(size(n).toString(2).length);
const cut = (n: bigint, places: bigint) => (n / 2n ** places) * 2n ** places;

/** The rules themselves, in whole numbers. */
function rounded(n: bigint): number {
  const places = length(n) - 24n;
  return n === 0n ? 0 : Number(cut(n + (n / size(n)) * 2n ** (places - 1n), places));
}

function sum(a: number, b: number): number {
  const [large, small] = (Math.abs(a) < Math.abs(b) ? [b, a] : [a, b]).map((x) => BigInt(x * UNIT));
  return rounded(length(large) - length(small) > 24n ? large : large + cut(small, length(large) - 32n)) / UNIT;
}

function failures(left: number[], right: number[], holds: (a: number, b: number) => boolean): number[][] {
  return left.flatMap((a) => right.filter((b) => !holds(a, b)).map((b) => [a, b]));
}

it('a product is the nudged product, even with the nudge folded into one factor', () => {
  const wrong = failures(LEFT, RIGHT, (a, b) => {
    const product = rounded(BigInt(a * UNIT) * BigInt(b * UNIT)) / UNIT / UNIT;
    return Math.fround(a * b * NUDGE) === product && Math.fround(a * (b * NUDGE)) === product;
  });
  expect(wrong).toEqual([]);
});

it('a quotient is the IEEE quotient', () => {
  const quotient = (a: number, b: number) => rounded(BigInt(a * UNIT * UNIT) / BigInt(b * UNIT)) / UNIT;
  expect(failures(LEFT, RIGHT, (a, b) => Math.fround(a / b) === quotient(a, b))).toEqual([]);
});

it('a sum is the nudged sum if that is exact, if the signs are alike, or if the guard passes', () => {
  let others = 0;
  const wrong = failures(LEFT, RIGHT, (a, b) => {
    const s = a + b;
    const r = Math.fround(s * NUDGE);
    const isSure =
      r === s || a * b > 0 || (r === Math.fround(s * GUARD_NUDGE) && r !== a * BELOW_ONE && r !== b * BELOW_ONE);
    const expected = sum(a, b);
    if (r !== expected) others++;
    return mbf5.addSingle(a, b, silent) === expected && (!isSure || r === expected);
  });
  expect(wrong).toEqual([]);
  expect(others).toBeGreaterThan(0);
});

it('no product or quotient in the plain range overflows or underflows early', () => {
  const ends = singles([1, 2, 3, 4, 5, 252, 253, 254, 255]);
  const isPlain = (r: number) => Math.abs(r) >= PLAIN_LEAST && Math.abs(r) <= PLAIN_MOST;
  const exponent = (x: number) => Math.floor(Math.log2(Math.abs(x))) + 129;
  const wrong = failures(ends, singles([125, 126, 127, 128, 129, 130, 131, 132]), (a, b) => {
    const gap = exponent(a) - exponent(b);
    const productFits = !isPlain(a * b) || exponent(a) + exponent(b) < 384;
    const quotientFits =
      !isPlain(a / b) || (gap > -127 && gap < 127 && mbf4.divideSingle(a, b, silent) === Math.fround(a / b));
    return productFits && quotientFits;
  });
  expect(wrong).toEqual([]);
});
