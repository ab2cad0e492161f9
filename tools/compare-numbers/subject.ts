import * as arithmetic from '../../src/engine/numbers/ieee/arithmetic.ts';
import { formatNumber } from '../../src/engine/numbers/ieee/format.ts';
import * as functions from '../../src/engine/numbers/ieee/functions.ts';
import { mbf4, mbf5, Wide } from '../../src/engine/numbers/mbf/index.ts';
import { RandomGenerator } from '../../src/engine/numbers/ieee/random.ts';
import { readNumber } from '../../src/engine/numbers/ieee/read.ts';
import { formatField } from '../../src/engine/numbers/ieee/using.ts';
import type { Original } from '../original/originals.ts';

export type Double = Wide;
export type Routines = typeof mbf5;

/** A format's powers of two. */
export interface Format {
  single: readonly [least: number, most: number];
  double: readonly [least: number, most: number];
  /** The double that a JavaScript number stands for, with `extraBits` after it if there is room. */
  widen(x: number, extraBits: number): Double;
  /** A zero, with the other bits of `x` if the routines are held to such zeros. */
  zeroLike(x: Double): Double;
}

/** One machine's number routines, and how to try its original. */
export interface Subject {
  numbers: Routines;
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

const IEEE: Format = {
  single: [-126, 127],
  double: [-1022, 1023],
  widen: (x) => x as unknown as Double,
  zeroLike: () => 0 as unknown as Double,
};

const MBF: Format = {
  single: [-128, 126],
  double: [-128, 126],
  zeroLike: ({ sign, high, low }) => new Wide(sign, 0, high, low),
  widen(x, extraBits) {
    const { sign, exponent, high, low } = mbf5.singleToDouble(x);
    return new Wide(sign, exponent, high, x === 0 ? 0 : low | (extraBits & 7));
  },
};

const intel = {
  ...arithmetic,
  ...functions,
  RandomGenerator,
  readNumber,
  formatNumber,
  formatField,
  negateDouble: (x: number) => -x,
  singleToDouble: (x: number) => x,
  doubleToNumber: (x: number) => x,
  compareDouble: (a: number, b: number) => Math.sign(a - b),
  readSingle: (view: DataView, at: number) => view.getFloat32(at, true),
  readDouble: (view: DataView, at: number) => view.getFloat64(at, true),
  writeSingle: (view: DataView, at: number, x: number) => view.setFloat32(at, x, true),
  writeDouble: (view: DataView, at: number, x: number) => view.setFloat64(at, x, true),
} as unknown as Routines;

const MICROSOFT = { format: MBF, width: 255, singleZero: 0x5a5a5a, addressOf: 'VAL("&O"+OCT$(X))' };

export const SUBJECTS: Record<Original['name'], Subject> = {
  isis: {
    numbers: intel,
    format: IEEE,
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
