import { BasicError, errorMessage } from '../../src/engine/errors.ts';
import { residue } from '../../src/engine/numbers/residue.ts';
import type { Warn } from '../../src/engine/numbers/types.ts';
import type { Original } from './original.ts';

/** Whole: every power of two alike. Everyday: what programs use. Awkward: ties, carries, limits and odd text. */
export const RANGES = ['whole', 'everyday', 'awkward'] as const;
export type Range = (typeof RANGES)[number];

export interface Trial {
  input: unknown;
  theirs: string;
  ours: string;
}

/** One routine, compared by performing `statement` on the original. */
export interface Comparison {
  name: string;
  statement: string;
  trial(original: Original, range: Range): Trial;
}

/** What our routine would put on the console: warnings, then its result or a fatal message marked with `!`. */
export function outcomeOf(routine: (warn: Warn) => string): string {
  let printed = '';
  residue.present = false;
  try {
    const result = routine((code) => (printed += `${errorMessage(code)}\r\n`));
    return printed + result;
  } catch (error) {
    if (error instanceof BasicError) return `${printed}${errorMessage(error.code)}!`;
    throw error;
  }
}

/** Our results are shown strictly, so that a negative zero is a difference. */
export function show(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** What the original printed, then the variable's value unless it stopped. Every zero exponent counts as 0. */
export function withResult(printed: string, original: Original, name: string): string {
  if (printed.endsWith('!')) return printed;
  const value = original.get(name);
  return printed + String(Math.abs(value) < (name.endsWith('#') ? 2 ** -1022 : 2 ** -126) ? 0 : value);
}
