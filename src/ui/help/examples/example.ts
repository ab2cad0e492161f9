import type { MachineModel } from '../../../engine/host.ts';

/** Lines to type at a fresh console: a program, commands, and the answers to any INPUT. */
export type Example = readonly string[];

export interface Trial {
  example: Example;
  model: MachineModel;
}

export interface Shown {
  console: string;
  printer: string;
}

/** As a line of an example, it stands for that key. */
export const CONTROL_C = '^C';

export function keysOf(example: Example): string {
  return example.map((line) => (line === CONTROL_C ? '\x03' : `${line}\r`)).join('');
}

/** Console bytes as plain lines. */
export function plainText(console: string): string {
  return console.replace(/[\0\x07\r]/g, '');
}
