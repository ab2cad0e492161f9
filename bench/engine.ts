import { readFileSync } from 'node:fs';
// The built library, as V8 treats a bundle differently from the modules that it is made of.
import { runProgram, toText } from '../lib/index.js';
import { STRING_SPACE } from './workloads.ts';

export function readProgram(name: string): string {
  return readFileSync(`bench/programs/${name}.bas`, 'latin1');
}

/** Runs a listing on a new machine, and gives what it prints. */
export async function runOnEngine(listing: string): Promise<string> {
  let printed = '';
  const write = (bytes: Uint8Array): void => void (printed += toText(bytes));
  await runProgram(listing, { console: { write }, stringSpace: STRING_SPACE });
  return printed;
}
