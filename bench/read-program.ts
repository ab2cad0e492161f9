import { readFileSync } from 'node:fs';

export function readProgram(name: string): string {
  return readFileSync(`bench/programs/${name}.bas`, 'latin1');
}
