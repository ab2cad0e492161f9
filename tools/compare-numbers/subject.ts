import { IEEE } from '../../src/engine/numbers/ieee/index.ts';
import { mbf4, mbf5 } from '../../src/engine/numbers/mbf/index.ts';
import { compareDouble, singleToDouble, Wide } from '../../src/engine/numbers/mbf/wide.ts';
import type { Double, NumberSystem } from '../../src/engine/numbers/system.ts';
import type { Original } from '../original/originals.ts';

/** A format's powers of two, and how to make and order its doubles. */
export interface Format {
  single: readonly [least: number, most: number];
  double: readonly [least: number, most: number];
  /** The double that a JavaScript number stands for, with `extraBits` after it if there is room. */
  widen(x: number, extraBits: number): Double;
  /** A zero, with the other bits of `x` if the routines are held to such zeros. */
  zeroLike(x: Double): Double;
  compare(a: Double, b: Double): number;
}

/** One machine's number routines, and how to try its original. */
export interface Subject {
  numbers: NumberSystem;
  format: Format;
  /** The WIDTH that keeps a result on one line. */
  width: number;
  /** An expression for the address that X stands for. */
  addressOf: string;
  overflowIsFatal: boolean;
  hasRandomize: boolean;
  /** What is stored for a single zero: stray bits, where these must make no difference. */
  singleZero: number;
  /** Whether EXP of this makes the original lose its place in the program. Such arguments are drawn again. */
  derailsExp?: (x: number) => boolean;
}

const IEEE_FORMAT: Format = {
  single: [-126, 127],
  double: [-1022, 1023],
  widen: (x) => x,
  zeroLike: () => 0,
  compare: (a: number, b: number) => a - b,
};

const MBF_FORMAT: Format = {
  single: [-128, 126],
  double: [-128, 126],
  zeroLike: ({ sign, high, low }: Wide) => new Wide(sign, 0, high, low),
  compare: compareDouble,
  widen(x, extraBits) {
    const { sign, exponent, high, low } = singleToDouble(x);
    return new Wide(sign, exponent, high, x === 0 ? 0 : low | (extraBits & 7));
  },
};

const MICROSOFT = { format: MBF_FORMAT, width: 255, singleZero: 0x5a5a5a, addressOf: 'VAL("&O"+OCT$(X))' };

export const SUBJECTS: Record<Original['name'], Subject> = {
  isis: {
    numbers: IEEE,
    format: IEEE_FORMAT,
    width: 0,
    singleZero: 0,
    addressOf: 'VAL(OCT$(X)+"Q")',
    overflowIsFatal: false,
    hasRandomize: true,
  },
  mbasic5: {
    ...MICROSOFT,
    numbers: mbf5,
    overflowIsFatal: false,
    hasRandomize: true,
    derailsExp: (x) => x > 88.029 && x < 88.723,
  },
  mbasic4: { ...MICROSOFT, numbers: mbf4, overflowIsFatal: true, hasRandomize: false },
};
