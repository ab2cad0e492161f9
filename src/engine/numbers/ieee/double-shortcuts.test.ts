import fc from 'fast-check';
import { expect, it } from 'vitest';
import { holds } from '../../../../test/support/property.ts';
import { addDouble, multiplyDouble } from './arithmetic.ts';
import { doubleFromWords } from '../bits.ts';
import { held, productIsIeee, sumIsIeee } from './double-shortcuts.ts';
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
  ['sum', sumIsIeee, addDouble, (a, b) => a + b],
  ['product', productIsIeee, multiplyDouble, (a, b) => a * b],
])(
  'vouches for most of the %s pairs, and for none that the exact routine rounds otherwise',
  (_, proof, exact, ieee) => {
    const counts = { vouched: 0, doubted: 0 };
    holds(
      fc.property(double, double, (a, b) => {
        held.set([a, b, ieee(a, b)]);
        counts[proof() ? 'vouched' : 'doubted']++;
        return !proof() || exact(a, b, silent) === ieee(a, b);
      }),
      20_000,
    );
    expect(counts.vouched).toBeGreaterThan(counts.doubted);
  },
);
