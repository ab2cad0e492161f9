import { BasicError, errorMessage } from '../../errors.ts';
import type { NumberSystem } from '../system.ts';
import type { Warn } from '../types.ts';
import { silent } from '../warnings.ts';
import { mbf4, mbf5 } from './index.ts';
import { limitSingle } from './single.ts';
import { decodeDouble, Wide, writeDouble } from './wide.ts';

/** For tests: the single nearest to a decimal. */
export const single = (x: number): number => limitSingle(x, silent);

/** For tests: a double from its eight bytes in hex, exponent first. */
export const double = (hex: string): Wide =>
  decodeDouble(parseInt(hex.slice(0, 8), 16), parseInt(hex.slice(8), 16) | 0);

/** A single as the shortest decimal that names it, or a double in hex. */
export function shown(value: number | Wide | string): number | string {
  if (typeof value === 'string') return value;
  if (value instanceof Wide) {
    const view = new DataView(new ArrayBuffer(8));
    writeDouble(view, 0, value);
    return value.exponent === 0 ? 0 : view.getBigUint64(0, true).toString(16).padStart(16, '0');
  }
  const candidates = Array.from({ length: 9 }, (_, digits) => Number(value.toPrecision(digits + 1)));
  return candidates.find((short) => Math.abs(short) < 2 ** 127 && Object.is(single(short), value)) ?? value;
}

function outcome(isFatal: boolean, routine: (warn: Warn) => number | Wide | string): number | string {
  let warnings = '';
  try {
    const value = shown(
      routine((code) => {
        if (isFatal) throw new BasicError(code);
        warnings += `${errorMessage(code)} `;
      }),
    );
    return warnings ? warnings + String(value) : value;
  } catch (error) {
    if (error instanceof BasicError) return `${warnings}${error.message}!`;
    throw error;
  }
}

/** For tests: a routine's value on 5.21 and on 4.51, or text if it warned (`Overflow 1.7e+38`) or failed (`Overflow!`). */
export function outcomes(
  routine: (numbers: NumberSystem<Wide>, warn: Warn) => number | Wide | string,
): (number | string)[] {
  return [outcome(false, (warn) => routine(mbf5, warn)), outcome(true, (warn) => routine(mbf4, warn))];
}
