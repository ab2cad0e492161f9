import { DOUBLE, type NumberType } from './types.ts';

export function formatNumber(value: number, type: NumberType): string {
  return (value < 0 ? '-' : ' ') + String(Number(Math.abs(value).toPrecision(type === DOUBLE ? 15 : 7))).replace(/^0\./, '.');
}
