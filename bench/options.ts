import { parseArgs } from 'node:util';
import { HELD_OUT } from './programs/held-out/workloads.ts';
import type { Effort } from './timing.ts';
import { type BenchMachine, MACHINES, type Workload, WORKLOADS } from './workloads.ts';

const PLACES = ['node', 'chromium', 'firefox'] as const;
export type Place = (typeof PLACES)[number];

export interface Options extends Effort {
  workloads: Workload[];
  machines: BenchMachine[];
  places: Place[];
  isPadded: boolean;
}

export const USAGE = `npm run bench -- [PROGRAM...] [--machine ${MACHINES.join()}] [--in ${PLACES.join()}]
                 [--seconds S] [--trials N] [--held-out] [--padded]`;

function choose<Name extends string>(kind: string, asked: string[], known: readonly Name[]): Name[] {
  const names = asked.flatMap((list) => list.split(','));
  const unknown = names.find((name) => name !== 'all' && !known.includes(name as Name));
  if (unknown !== undefined) throw new Error(`There is no ${kind} "${unknown}". Choose from ${known.join(', ')}.`);
  return known.filter((name) => names.length === 0 || names.includes('all') || names.includes(name));
}

export function readOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      machine: { type: 'string', multiple: true, default: [] },
      in: { type: 'string', multiple: true, default: [] },
      seconds: { type: 'string', default: '1' },
      trials: { type: 'string', default: '2' },
      'held-out': { type: 'boolean', default: false },
      padded: { type: 'boolean', default: false },
    },
  });
  const seconds = Number(values.seconds);
  // Much longer, and the rounds would be more than a single can count.
  if (!(seconds >= 0.01 && seconds <= 10)) throw new Error('--seconds takes a number from 0.01 to 10.');
  const trials = Number(values.trials);
  if (!Number.isInteger(trials) || trials < 1) throw new Error('--trials takes a whole number from 1.');
  const offered = values['held-out'] ? [...WORKLOADS, ...HELD_OUT] : WORKLOADS;
  const names = choose(
    'program',
    positionals,
    offered.map(({ name }) => name),
  );
  return {
    workloads: offered.filter(({ name }) => names.includes(name)),
    machines: choose('machine', values.machine, MACHINES),
    places: choose('place', values.in, PLACES),
    seconds,
    trials,
    isPadded: values.padded,
  };
}
