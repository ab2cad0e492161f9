import { CLAUSES } from './keywords/clauses.ts';
import { COMMANDS } from './keywords/commands.ts';
import { STATEMENTS } from './keywords/statements.ts';

const SHARED = { ...COMMANDS, ...STATEMENTS, ...CLAUSES };

/** The tokens of the statements, commands and clauses that all dialects store alike. */
export const Token = Object.fromEntries(
  Object.entries(SHARED).map(([spelling, { token }]) => [spelling, token]),
) as Record<keyof typeof SHARED, number>;

export const FUNCTION_PREFIX = 0xff;

/** The character or keyword token at `at`. */
export function tokenAt(bytes: Uint8Array, at: number): number {
  return bytes[at] === FUNCTION_PREFIX ? 0xff00 | bytes[at + 1] : (bytes[at] ?? 0);
}

/** The bytes that introduce a number in program text. */
export const Constant = {
  octal: 0x0b,
  hex: 0x0c,
  /** A line number that a jump has replaced by the address before its line. */
  linePointer: 0x0d,
  lineNumber: 0x0e,
  byte: 0x0f,
  /** 0; the next nine are 1 to 9. */
  zero: 0x11,
  word: 0x1c,
  single: 0x1d,
  double: 0x1f,
} as const;

export function isConstant(byte: number): boolean {
  return byte >= Constant.octal && byte <= Constant.double;
}

export function isLineReference(byte: number): boolean {
  return byte === Constant.lineNumber || byte === Constant.linePointer;
}

/** The size of the character, keyword or constant that starts with `byte`. */
export function tokenSize(byte: number): number {
  if (byte === FUNCTION_PREFIX || byte === Constant.byte) return 2;
  if (byte === Constant.single) return 5;
  if (byte === Constant.double) return 9;
  return byte === Constant.word || (byte >= Constant.octal && byte <= Constant.lineNumber) ? 3 : 1;
}
