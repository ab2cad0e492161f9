import { doubleToSingle } from './arithmetic.ts';
import { DOUBLE, INTEGER, SINGLE, type NumberType, type Warn } from './types.ts';

export type ReadMode = 'constant' | 'single' | 'double';
export interface NumberRead { type: NumberType; value: number; end: number; radix: 8 | 10 | 16 }

export function readNumber(bytes: Uint8Array, start: number, end: number, mode: ReadMode, warn: Warn): NumberRead {
  const text = /^ *[-+]?\d*\.?\d*([ED][-+]?\d+)?[#!%]?/.exec(String.fromCharCode(...bytes.subarray(start, end)))?.[0] ?? '';
  const value = parseFloat(text.replace('D', 'E')) || 0;
  const type = mode === 'double' || /[D#]/.test(text) ? DOUBLE : /[.E!]/.test(text) || Math.abs(value) > 32767 ? SINGLE : INTEGER;
  return { type, value: type === SINGLE ? doubleToSingle(value, warn) : value, end: start + text.length, radix: 10 };
}
