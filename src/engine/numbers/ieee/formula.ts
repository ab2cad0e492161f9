/** Formulas in IEEE single precision. JavaScript has none, and rounding each step with Math.fround takes three times as long. */
import { compileFormula, type Carrier, type Term } from '../compile-formula.ts';

export type { Term };

/** Each operation's meaning, and its WebAssembly code. */
const OPERATIONS = {
  plus: { code: [0x92], apply: (a: number, b: number) => a + b },
  minus: { code: [0x93], apply: (a: number, b: number) => a - b },
  times: { code: [0x94], apply: (a: number, b: number) => a * b },
  over: { code: [0x95], apply: (a: number, b: number) => a / b },
  abs: { code: [0x8b], apply: Math.abs },
  floor: { code: [0x8e], apply: Math.floor },
  withSignOf: { code: [0x98], apply: (a: number, b: number) => (b < 0 ? -Math.abs(a) : Math.abs(a)) },
  // Truncate, add the exponent's bias of 127, shift left by 23 and take the bits for a single.
  twoTo: { code: [0xa8, 0x41, 0xff, 0x00, 0x6a, 0x41, 23, 0x74, 0xbe], apply: (n: number) => 2 ** n },
  isLess: { code: [0x5d], apply: (a: number, b: number) => Number(a < b), isForeign: true },
  select: { code: [0x1b], apply: (a: number, b: number, condition: number) => (condition ? a : b) },
};

export const plus = (a: Term, b: Term): Term => ({ operation: OPERATIONS.plus, operands: [a, b] });
export const minus = (a: Term, b: Term): Term => ({ operation: OPERATIONS.minus, operands: [a, b] });
export const times = (a: Term, b: Term): Term => ({ operation: OPERATIONS.times, operands: [a, b] });
export const over = (a: Term, b: Term): Term => ({ operation: OPERATIONS.over, operands: [a, b] });
export const abs = (a: Term): Term => ({ operation: OPERATIONS.abs, operands: [a] });
export const floor = (a: Term): Term => ({ operation: OPERATIONS.floor, operands: [a] });
/** For a whole number from -126 to 127. */
export const twoTo = (n: Term): Term => ({ operation: OPERATIONS.twoTo, operands: [n] });
export const withSignOf = (size: Term, sign: Term): Term => ({
  operation: OPERATIONS.withSignOf,
  operands: [size, sign],
});

export function ifLess(a: Term, b: Term, then: Term, otherwise: Term): Term {
  return {
    operation: OPERATIONS.select,
    operands: [then, otherwise, { operation: OPERATIONS.isLess, operands: [a, b] }],
  };
}

/** Horner's rule, from the highest coefficient down. */
export function polynomial(z: Term, first: number, ...rest: number[]): Term {
  return rest.reduce<Term>((sum, coefficient) => plus(sum === 1 ? z : times(sum, z), coefficient), first);
}

const F32 = 0x7d;
const SINGLES: Carrier = {
  outerType: F32,
  innerType: F32,
  enter: [],
  leave: [],
  constant: (value) => [0x43, ...new Uint8Array(Float32Array.of(value).buffer)],
  hold: Math.fround,
};

/** A function of one single, with each step rounded as IEEE does. */
export const formula = (describe: (x: Term) => Term): ((x: number) => number) => compileFormula(SINGLES, describe);
