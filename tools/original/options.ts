import { BenchError } from './bench-error.ts';

export function wholeNumber(flag: string, text: string, least = 0): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new BenchError(`${flag} takes a whole number from ${least} up, not "${text}".`);
}
