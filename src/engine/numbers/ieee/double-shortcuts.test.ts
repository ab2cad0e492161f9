import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holds } from '../../../../test/support/property.ts';
import { addDouble } from './double-add.ts';
import { multiplyDouble } from './double.ts';
import { doubleFromWords } from '../bits.ts';
import { held, mendProduct, mendSum } from './double-shortcuts.ts';
import { residue } from './residue.ts';
import { silent } from '../warnings.ts';

// The original's rounding turns on bytes that are zero, or nearly so.
const byte = fc.oneof(fc.noBias(fc.nat(255)), fc.constantFrom(0, 0, 0, 0x01, 0x40, 0x80, 0xc0, 0xff));
const double = fc
  .tuple(fc.boolean(), fc.noBias(fc.nat(36)), fc.array(byte, { minLength: 7, maxLength: 7 }))
  .map(([isNegative, exponent, [top, ...rest]]) => {
    const high = ((1005 + exponent) << 20) | ((top & 15) << 16) | (rest[0] << 8) | rest[1];
    return (isNegative ? -1 : 1) * doubleFromWords(high, Buffer.from(rest).readInt32BE(2));
  });

it.each([
  ['sum', mendSum, addDouble, (a, b) => a + b],
  ['product', mendProduct, multiplyDouble, (a, b) => a * b],
])("turns IEEE's %s into the exact routine's, and leaves most as they are", (_, mend, exact, ieee) => {
  const counts = { kept: 0, mended: 0 };
  holds(
    fc.property(double, double, (a, b) => {
      held.set([a, b, ieee(a, b)]);
      const isMended = mend(silent);
      counts[isMended ? 'mended' : 'kept']++;
      return exact(a, b, silent) === (isMended ? held[2] : ieee(a, b));
    }),
    20_000,
  );
  expect(counts.kept).toBeGreaterThan(counts.mended);
});

it.each([
  [1, 2 ** -54, true],
  [1, 2 ** -55, false],
  [1, 0, false],
  [1, 0.1, true],
])('leaves rounding bits after %d + %d: %s', (a, b, isLeft) => {
  residue.present = false;
  held.set([a, b, a + b]);
  mendSum(silent);
  expect(residue.present).toBe(isLeft);
});
