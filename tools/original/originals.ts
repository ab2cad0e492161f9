/** The originals, by the engine's name for each machine. */
import { BenchError } from './bench-error.ts';
import type { Computer, Typed } from './computers/computer.ts';
import { Cpm } from './computers/cpm.ts';
import { Intellec } from './computers/intellec.ts';

export interface Original {
  name: 'isis' | 'mbasic5' | 'mbasic4';
  newComputer(): Computer;
  /** What starts BASIC. */
  command: string;
  /** How a file name begins on drive 1. */
  driveOne: string;
}

export const ORIGINALS: readonly Original[] = [
  { name: 'isis', newComputer: () => new Intellec(), command: 'BASIC', driveOne: ':F1:' },
  { name: 'mbasic5', newComputer: () => new Cpm(), command: 'MBASIC', driveOne: 'B:' },
  { name: 'mbasic4', newComputer: () => new Cpm(), command: 'OBASIC', driveOne: 'B:' },
];

/** For `parseArgs`. */
export const MACHINE_OPTION = { machine: { type: 'string', default: 'isis' } } as const;

export function originalNamed(name: string): Original {
  const original = ORIGINALS.find((each) => each.name === name);
  if (original) return original;
  throw new BenchError(`--machine takes ${ORIGINALS.map((each) => each.name).join(' or ')}, not "${name}".`);
}

const signedOn = new Map<Original, { computer: Computer; restore(): void }>();

/** The original at its first `Ok`, with empty drives. It is booted once, so each call gives the same computer again. */
export function atFirstPrompt(original: Original): Computer {
  let started = signedOn.get(original);
  if (!started) {
    const computer = original.newComputer();
    computer.boot(original.command);
    started = { computer, restore: computer.snapshot() };
    signedOn.set(original, started);
  }
  started.restore();
  return started.computer;
}

/** Why a console is not one to hold the engine to, if it is not. */
export function mishapIn({ text, end, cause }: Typed): string | undefined {
  if (end === 'crashed') return `the original crashed: ${cause}`;
  if (end === 'stuck') return 'the original never came back for a key';
  return text.includes('USER PC') ? 'ISIS-II aborted BASIC' : undefined;
}
