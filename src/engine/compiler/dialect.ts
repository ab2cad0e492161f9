import type { Spelling } from '../program/keywords.ts';
import type { DialectRules } from '../runtime/rules.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Compiler } from './compiler.ts';
import type { NumberCode } from './number-code.ts';
import type { Value } from './value.ts';

/** Each compiler starts after its keyword, and stops at the statement's end. */
export type StatementTable = Readonly<Record<Spelling, StatementCompiler>>;
export type StatementCompiler = (c: Compiler) => void;

/** The keywords that start an operand. Each compiler starts after its keyword. */
export type FunctionTable = Readonly<Record<Spelling, (c: Compiler) => Value>>;

/** Starts at its keyword, and reads nothing unless it binds more tightly than `precedence`. */
export type Operator = (c: Compiler, left: Value, precedence: number) => Value | undefined;

/** One BASIC. The compiler knows no keyword but by these tables. */
export interface Dialect extends DialectRules {
  /** Set if PRINT USING has a field for a whole string. */
  usingMarks?: { wholeString: string };
  numberCode: NumberCode;
  statements: StatementTable;
  functions: FunctionTable;
  operators: Readonly<Record<Spelling, Operator>>;
  /** For code that does not start with a statement's keyword. */
  unmarked: Record<'assignment' | 'insideStatement' | 'endOfProgram' | 'strayToken', StatementCompiler>;
  /** Its original's speed beside Intel's: clock states for the keywords named, and a factor for all else. */
  pace?: { factor: number; keywordStates: Partial<Record<Spelling, number>> };
  /** Set if some statements act once, when control has passed them: gives the compiler for what one declares. */
  declarationAt?(rt: Runtime, statement: number): StatementCompiler | undefined;
}

/** A machine that can compile. */
export type Basic = Runtime<Dialect>;
