import { BasicError, errorMessage } from '../../src/engine/errors.ts';
import { Wide } from '../../src/engine/numbers/mbf/wide.ts';
import type { Double } from '../../src/engine/numbers/system.ts';
import type { Warn } from '../../src/engine/numbers/types.ts';
import type { Probe } from './probe.ts';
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
export function outcomeOf({ numbers, overflowIsFatal }: Subject, routine: (warn: Warn) => string): string {
  let printed = '';
  numbers.reset?.();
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
export function show(value: Double): string {
  if (value instanceof Wide) return value.exponent === 0 ? '0' : JSON.stringify(value);
  return Object.is(value, -0) ? '-0' : String(value);
}

/** What the original printed, then the variable's value unless it stopped. */
export function withResult(printed: string, probe: Probe, name: string): string {
  return printed.endsWith('!') ? printed : printed + show(probe.get(name));
}
