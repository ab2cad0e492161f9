import type { Double } from '../numbers/system.ts';
import type { DOUBLE, SINGLE } from '../numbers/types.ts';
import type { Code, Compiler } from './compiler.ts';
import type { Value } from './value.ts';

export type Arithmetic = '+' | '-' | '*' | '/';

/** How generated code carries a number system's values, and where it can do without the exact routines. */
export interface NumberCode {
  load(c: Compiler, type: typeof SINGLE | typeof DOUBLE, address: Code): string;
  /** A single that is known to be a small whole number, as an integer. */
  loadWhole(c: Compiler, address: Code): string;
  store(c: Compiler, address: string, value: Value): string;
  /** `exactly` gives the call of the exact routine. */
  single(c: Compiler, operator: Arithmetic, left: Value, right: Value, exactly: () => string): Value;
  double(c: Compiler, operator: Arithmetic, a: string, b: string, exactly: string): string;
  doubleConstant(c: Compiler, value: Double): string;
  /** A double from an integer or a single. */
  widen(c: Compiler, code: string): string;
  negateDouble(c: Compiler, code: string): string;
  absDouble(c: Compiler, code: string): string;
  /** A JavaScript number of the same sign. */
  signOfDouble(c: Compiler, code: string): string;
  /** Two JavaScript numbers that compare as the doubles do. */
  comparable(c: Compiler, a: string, b: string): [string, string];
}
