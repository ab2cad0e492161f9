import { readFileSync } from 'node:fs';
import type { Workload } from './workloads.ts';

export function readProgram({ name, isHeldOut }: Workload): string {
  return readFileSync(`bench/programs/${isHeldOut ? 'held-out/' : ''}${name}.bas`, 'latin1');
}

export function readWwwBasic(): string {
  return readFileSync('node_modules/wwwbasic/wwwbasic.js', 'utf8');
}
