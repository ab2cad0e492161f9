import { formatNumber } from './format.ts';
import type { NumberType } from './types.ts';

export interface NumberField { before: number; after: number }

export function parseNumberField(bytes: Uint8Array, at: number, end: number): { field: NumberField; end: number } | undefined {
  let next = at;
  while (next < end && bytes[next] === 35) next++;
  return next === at ? undefined : { field: { before: next - at, after: 0 }, end: next };
}
export function formatField(value: number, type: NumberType, field: NumberField): string {
  return formatNumber(value, type).padStart(field.before);
}
