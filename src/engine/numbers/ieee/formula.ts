/**
 * Formulas in single precision, compiled to WebAssembly. JavaScript has no single arithmetic, and rounding each
 * step with Math.fround takes three times as long.
 */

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
  isLess: { code: [0x5d], apply: (a: number, b: number) => Number(a < b) },
  select: { code: [0x1b], apply: (a: number, b: number, condition: number) => (condition ? a : b) },
};

/** A constant, the argument, or an operation. A term that is used twice is worked out once. */
export type Term = number | 'argument' | { name: keyof typeof OPERATIONS; operands: Term[] };

export const plus = (a: Term, b: Term): Term => ({ name: 'plus', operands: [a, b] });
export const minus = (a: Term, b: Term): Term => ({ name: 'minus', operands: [a, b] });
export const times = (a: Term, b: Term): Term => ({ name: 'times', operands: [a, b] });
export const over = (a: Term, b: Term): Term => ({ name: 'over', operands: [a, b] });
export const abs = (a: Term): Term => ({ name: 'abs', operands: [a] });
export const floor = (a: Term): Term => ({ name: 'floor', operands: [a] });
/** For a whole number from -126 to 127. */
export const twoTo = (n: Term): Term => ({ name: 'twoTo', operands: [n] });
export const withSignOf = (size: Term, sign: Term): Term => ({ name: 'withSignOf', operands: [size, sign] });

export function ifLess(a: Term, b: Term, then: Term, otherwise: Term): Term {
  return { name: 'select', operands: [then, otherwise, { name: 'isLess', operands: [a, b] }] };
}

/** Horner's rule, from the highest coefficient down. */
export function polynomial(z: Term, first: number, ...rest: number[]): Term {
  return rest.reduce<Term>((sum, coefficient) => plus(sum === 1 ? z : times(sum, z), coefficient), first);
}

/** A function of one single, with each step rounded as IEEE does. */
export function formula(describe: (x: Term) => Term): (x: number) => number {
  const term = describe('argument');
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(assemble(term))).exports.f as (x: number) => number;
  } catch {
    // Some browsers and content policies do not allow WebAssembly.
    return (x) => evaluate(term, x);
  }
}

function evaluate(term: Term, x: number, known = new Map<Term, number>()): number {
  if (typeof term !== 'object') return Math.fround(term === 'argument' ? x : term);
  if (!known.has(term)) {
    const [a, b, c] = term.operands.map((operand) => evaluate(operand, x, known));
    known.set(term, Math.fround(OPERATIONS[term.name].apply(a, b, c)));
  }
  return known.get(term) ?? NaN;
}

const F32 = 0x7d;
const Code = { end: 0x0b, get: 0x20, tee: 0x22, constant: 0x43 };
const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const Section = { types: 1, functions: 3, exports: 7, code: 10 };

/** A module that exports the term as `f`. */
function assemble(result: Term): Uint8Array<ArrayBuffer> {
  const locals: Term[] = ['argument'];
  const push = (term: Term): number[] => {
    if (locals.includes(term)) return [Code.get, locals.indexOf(term)];
    if (typeof term !== 'object') return [Code.constant, ...new Uint8Array(Float32Array.of(Number(term)).buffer)];
    const instructions = [...term.operands.flatMap(push), ...OPERATIONS[term.name].code];
    return term.name === 'isLess' ? instructions : [...instructions, Code.tee, locals.push(term) - 1];
  };
  const instructions = push(result);
  const sized = (bytes: number[]): number[] => [(bytes.length & 0x7f) | 0x80, bytes.length >> 7, ...bytes];
  const sectionOfOne = (section: number, entry: number[]): number[] => [section, ...sized([1, ...entry])];
  return Uint8Array.from([
    ...HEADER,
    ...sectionOfOne(Section.types, [0x60, 1, F32, 1, F32]),
    ...sectionOfOne(Section.functions, [0]),
    ...sectionOfOne(Section.exports, [1, 'f'.charCodeAt(0), 0, 0]),
    ...sectionOfOne(Section.code, sized([1, locals.length, F32, ...instructions, Code.end])),
  ]);
}
