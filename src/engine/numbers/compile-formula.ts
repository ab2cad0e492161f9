/** Formulas of one argument, compiled to WebAssembly, which can round each step far faster than JavaScript can. */

/** Bytes of WebAssembly. A list among them is the code for a constant of the carrier's type. */
export type Code = (number | number[])[];

export interface Operation {
  code: Code;
  /** The same in JavaScript. A condition is 1 or 0. */
  apply: (a: number, b: number, c: number) => number;
  /** Its result is not of the carrier's type, so no local can keep it. */
  isForeign?: boolean;
}

/** A constant, the argument, or an operation. A term that is used twice is worked out once. */
export type Term = number | 'argument' | { operation: Operation; operands: Term[] };

/** How a formula's values are held. */
export interface Carrier {
  /** The WebAssembly types of the argument and result, and of the values between. */
  outerType: number;
  innerType: number;
  /** The code that turns one type into the other. */
  enter: number[];
  leave: number[];
  constant(value: number): number[];
  /** What holding a value does to it. */
  hold(value: number): number;
}

export function compileFormula(carrier: Carrier, describe: (x: Term) => Term): (x: number) => number {
  const term = describe('argument');
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(assemble(carrier, term)));
    return exports.f as (x: number) => number;
  } catch {
    // Some browsers and content policies do not allow WebAssembly.
    return (x) => evaluate(carrier, term, x, new Map());
  }
}

function evaluate(carrier: Carrier, term: Term, x: number, known: Map<Term, number>): number {
  if (typeof term !== 'object') return carrier.hold(term === 'argument' ? x : term);
  if (!known.has(term)) {
    const [a, b, c] = term.operands.map((operand) => evaluate(carrier, operand, x, known));
    known.set(term, carrier.hold(term.operation.apply(a, b, c)));
  }
  return known.get(term) ?? NaN;
}

const Opcode = { end: 0x0b, get: 0x20, set: 0x21, tee: 0x22, getGlobal: 0x23 };
const MUTABLE = 1;
const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const Section = { types: 1, functions: 3, globals: 6, exports: 7, code: 10 };

/** A count below 16384, always in two bytes. */
const count = (n: number): number[] => [(n & 0x7f) | 0x80, n >> 7];
// This runs once, as the engine loads, when concat is far quicker than spreading.
const sized = (bytes: number[]): number[] => count(bytes.length).concat(bytes);
const section = (id: number, ...entries: number[][]): number[] =>
  [id].concat(sized(count(entries.length).concat(...entries)));

/** A module that exports the term as `f`. */
function assemble(carrier: Carrier, result: Term): Uint8Array<ArrayBuffer> {
  const locals = new Map<Term, number>([['argument', 1]]);
  const code = [Opcode.get, 0, ...carrier.enter, Opcode.set, 1];
  // V8 takes up to four instructions to make a constant, and one to load a mutable global.
  const globals: number[][] = [];
  const globalIndexes = new Map<string, number>();
  const emit = (piece: Code[number]): void => {
    if (typeof piece === 'number') return void code.push(piece);
    const key = piece.join();
    const index = globalIndexes.get(key) ?? globals.push([carrier.innerType, MUTABLE].concat(piece, Opcode.end)) - 1;
    globalIndexes.set(key, index);
    code.push(Opcode.getGlobal, ...count(index));
  };
  const push = (term: Term): void => {
    const local = locals.get(term);
    if (local) code.push(Opcode.get, ...count(local));
    else if (typeof term !== 'object') emit(carrier.constant(Number(term)));
    else {
      term.operands.forEach(push);
      term.operation.code.forEach(emit);
      if (!term.operation.isForeign) code.push(Opcode.tee, ...count(locals.set(term, locals.size + 1).size));
    }
  };
  push(result);
  const body = [1].concat(count(locals.size), carrier.innerType, code, carrier.leave, Opcode.end);
  return new Uint8Array(
    HEADER.concat(
      section(Section.types, [0x60, 1, carrier.outerType, 1, carrier.outerType]),
      section(Section.functions, [0]),
      section(Section.globals, ...globals),
      section(Section.exports, [1, 'f'.charCodeAt(0), 0, 0]),
      section(Section.code, sized(body)),
    ),
  );
}
