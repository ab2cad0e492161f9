import type { BenchMachine } from './workloads.ts';

export type Peer = 'plain' | 'wwwbasic';

/** One run, from nothing, so that compiling and warming up are counted. The listing already has its rounds. */
export interface Trial {
  who: BenchMachine | Peer;
  name: string;
  listing: string;
  rounds: number;
}

export interface Outcome {
  milliseconds: number;
  printed: string;
}

/** Node or a browser. It keeps each machine apart, as code that has served several is slower than any user's. */
export interface Arena {
  title: string;
  run(trial: Trial): Promise<Outcome>;
  close(): Promise<void>;
}

/** Runs some rounds, and gives the milliseconds that they took. */
export type Contestant = (rounds: number) => Promise<number>;

export interface Effort {
  /** The length of a trial. */
  seconds: number;
  trials: number;
}

/** A guess at how much slower than the first contestant the others are. */
const SLOWER = 16;

export async function timed(work: () => unknown, now = (): number => performance.now()): Promise<Outcome> {
  const start = now();
  const printed = String(await work()).trim();
  return { milliseconds: now() - start, printed };
}

async function roundsFor(contestant: Contestant, milliseconds: number): Promise<number> {
  for (let rounds = 4; ; rounds *= 4) {
    const taken = await contestant(rounds);
    if (taken >= milliseconds / 6) return Math.ceil((rounds * milliseconds) / taken);
  }
}

/**
 * Each one's best microseconds a round. They take turns, so that a busy spell falls on all alike. The first must be
 * quick to warm up, as its pace sizes a practice run for all: short runs of the others would show only their compiling.
 */
export async function race<Key>(contestants: Map<Key, Contestant>, effort: Effort): Promise<Map<Key, number>> {
  const milliseconds = effort.seconds * 1000;
  const runs = [...contestants.values()];
  // This loads their code.
  for (const run of runs) await run(1);
  const rounds = Math.ceil((await roundsFor(runs[0], milliseconds)) / SLOWER);
  const entries = [...contestants].map(([key, run]) => ({ key, run, rounds, best: Infinity }));
  for (let trial = 0; trial <= effort.trials; trial++) {
    for (const entry of entries) {
      // A browser's clock may move only by whole milliseconds.
      const perRound = Math.max(await entry.run(entry.rounds), 1) / entry.rounds;
      if (trial > 0) entry.best = Math.min(entry.best, perRound * 1000);
      entry.rounds = Math.ceil(milliseconds / perRound);
    }
  }
  return new Map(entries.map(({ key, best }) => [key, best]));
}
