import { BasicError, errorMessage } from '../../errors.ts';
import { residue } from './residue.ts';
import { SINGLE, type NumberType, type Warn } from '../types.ts';

/** The shortest decimal that names a single. */
function shortened(single: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(single.toPrecision(digits));
    if (Object.is(Math.fround(short), single)) return short;
  }
  return single;
}

/** For tests: a routine's value, or text if it warned (`Overflow 3.4028235e+38`) or failed (`Overflow!`). */
export function outcome(type: NumberType, routine: (warn: Warn) => number): number | string {
  let warnings = '';
  residue.present = false;
  try {
    const exact = routine((code) => (warnings += `${errorMessage(code)} `));
    const value = type === SINGLE ? shortened(exact) : exact;
    return warnings ? warnings + String(value) : value;
  } catch (error) {
    if (error instanceof BasicError) return `${warnings}${error.message}!`;
    throw error;
  }
}
