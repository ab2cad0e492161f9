/**
 * The steps of a formula, on IEEE doubles in WebAssembly's vectors. There a double's bits can be worked on where it
 * lies, so rounding a tie away from zero is one addition and one mask.
 */
import { binaryExponent, doubleFromWords, highWord, lowWord, powerOfTwo } from '../bits.ts';
import { compileFormula, type Carrier, type Code, type Operation, type Term } from '../compile-formula.ts';

const vector = (opcode: number): number[] => (opcode < 0x80 ? [0xfd, opcode] : [0xfd, opcode, 1]);
const AND = vector(0x4e);
const OR = vector(0x50);
const XOR = vector(0x51);
const ADD = vector(0xf0);
const SUBTRACT = vector(0xf1);
const ADD_BITS = vector(0xce);
const BY_52_PLACES = [0x41, 52];
const SHIFT_LEFT = vector(0xcb);
const SHIFT_RIGHT = vector(0xcd);

const bits = (high: number, low: number): number[] => [
  ...vector(0x0c),
  ...new Uint8Array(Int32Array.of(low, high, low, high).buffer),
];
const constant = (value: number): number[] => bits(highWord(value), lowWord(value));

const VECTORS: Carrier = {
  outerType: 0x7c,
  innerType: 0x7b,
  enter: vector(0x14),
  leave: [...vector(0x21), 0],
  constant,
  hold: (value) => value,
};

export const formula = (describe: (x: Term) => Term): ((x: number) => number) => compileFormula(VECTORS, describe);

/** Gives the maker of an operation's terms, which works out at once any whose operands are constants. */
function step(code: Code, apply: Operation['apply']): (...operands: Term[]) => Term {
  const operation = { code, apply };
  return (...operands) =>
    operands.every((each) => typeof each === 'number')
      ? apply(operands[0], operands[1], operands[2])
      : { operation, operands };
}

/** These four are not rounded to 24 bits. */
export const plus = step(ADD, (a, b) => a + b);
export const minus = step(SUBTRACT, (a, b) => a - b);
export const times = step(vector(0xf2), (a, b) => a * b);
export const over = step(vector(0xf3), (a, b) => a / b);

/** To 24 bits, a tie away from zero. */
export const rounded = step([bits(0, 1 << 28), ...ADD_BITS, bits(-1, -1 << 29), ...AND], (x) => {
  const cut = doubleFromWords(highWord(x), lowWord(x) & (-1 << 29));
  return lowWord(x) & (1 << 28) ? cut + Math.sign(x) * binadeOf(x) * 2 ** -23 : cut;
});

export const abs = step(vector(0xec), Math.abs);
export const negated = step(vector(0xed), (x) => -x);
export const floor = step(vector(0x75), Math.floor);
/** The first, negated if the second is negative. */
export const signedBy = step([constant(-0), ...AND, ...XOR], (x, sign) => (highWord(sign) < 0 ? -x : x));

const binadeOf = (x: number): number => (x === 0 ? 0 : powerOfTwo(binaryExponent(x)));
/** The greatest power of two that is not above |x|. */
export const binade = step([constant(Infinity), ...AND], binadeOf);

/** A positive x is fraction(x) × 2^exponent(x), with the fraction from .5 up to 1. */
export const fraction = step([bits(0xfffff, -1), ...AND, constant(0.5), ...OR], (x) => x / binadeOf(x) / 2);
export const exponent = step(
  [...BY_52_PLACES, ...SHIFT_RIGHT, constant(2 ** 52), ...OR, constant(2 ** 52 + 1022), ...SUBTRACT],
  (x) => binaryExponent(x) + 1,
);
export const twoTo = step([constant(2 ** 52 + 1023), ...ADD, ...BY_52_PLACES, ...SHIFT_LEFT], powerOfTwo);

/** A condition. At least one side must vary. */
export const isLess = step(vector(0x49), (a, b) => Number(a < b));
export const both = step(AND, (a, b) => a & b);
/** The first, or 0 if the condition holds. */
export const unless = step(vector(0x4f), (x, condition) => (condition ? 0 : x));
const onlyIf = step(AND, (x, condition) => (condition ? x : 0));
const either = step(OR, (a, b) => a || b);

/** The vectors' own select passes through a register that V8's conversions then wait for, which stops calls overlapping. */
export function ifLess(a: Term, b: Term, then: Term, otherwise: Term): Term {
  const condition = isLess(a, b);
  return either(onlyIf(then, condition), unless(otherwise, condition));
}

/** A single with ones in every place beyond its guard byte, if the condition holds. */
export const filledIf = step([bits(0, 0x1fffff), ...AND, ...OR], (x, condition) =>
  condition ? doubleFromWords(highWord(x), lowWord(x) | 0x1fffff) : x,
);
