import { readFileSync } from 'node:fs';
import { toBytes, toText } from '../src/engine/bytes.ts';
import { Machine } from '../src/engine/machine.ts';
import { CLEAR } from './workloads.ts';

export function readProgram(name: string): string {
  return readFileSync(`bench/programs/${name}.bas`, 'latin1');
}

/** Types lines at a new machine, and gives what it prints, without echo or prompts. */
export function typeAtEngine(lines: string): string {
  let printed = '';
  const machine = new Machine({ write: (bytes) => void (printed += toText(bytes)) }, { batch: true, echo: false });
  machine.type(toBytes(lines.replaceAll('\n', '\r')));
  while (machine.run(50).reason === 'budget');
  return printed;
}

export function runOnEngine(listing: string): string {
  return typeAtEngine(`${CLEAR}\n${listing}RUN\n`);
}
