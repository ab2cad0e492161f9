import { BasicError, errorMessage } from '../../src/engine/errors.ts';
import { residue } from '../../src/engine/numbers/ieee/residue.ts';
import type { Warn } from '../../src/engine/numbers/types.ts';
import type { Probe, Value } from './probe.ts';
import type { Subject } from './subject.ts';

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
  trial(probe: Probe, range: Range): Trial;
}

/** What our routine would put on the console: warnings, then its result or a fatal message marked with `!`. */
export function outcomeOf({ overflowIsFatal }: Subject, routine: (warn: Warn) => string): string {
  let printed = '';
  residue.present = false;
  try {
    const result = routine((code) => {
      if (overflowIsFatal) throw new BasicError(code);
      printed += `${errorMessage(code)}\r\n`;
    });
    return printed + result;
  } catch (error) {
    if (error instanceof BasicError) return `${printed}${errorMessage(error.code)}!`;
    throw error;
  }
}

/** Every bit of a value, so that a negative zero is a difference. A zero's stray bits are not. */
export function show(value: Value): string {
  if (typeof value !== 'number') return value.exponent === 0 ? '0' : JSON.stringify(value);
  return Object.is(value, -0) ? '-0' : String(value);
}

/** What the original printed, then the variable's value unless it stopped. Every zero exponent counts as 0. */
export function withResult({ format }: Subject, printed: string, probe: Probe, name: string): string {
  if (printed.endsWith('!')) return printed;
  const value = probe.get(name);
  const [least] = name.endsWith('#') ? format.double : format.single;
  return printed + show(typeof value === 'number' && Math.abs(value) < 2 ** least ? 0 : value);
}
