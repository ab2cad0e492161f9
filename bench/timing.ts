/** Runs a workload for some rounds, and gives what it printed. */
export type Contestant = (rounds: number) => unknown;

export interface Timing {
  /** Microseconds a round. */
  time: number;
  printed: string;
}

const RUN_MILLISECONDS = 1500;
const RUNS = 3;

/** The best of three runs of about 1.5 s. Each starts from nothing, so compiling and warming up are counted. */
export async function timeRounds(contestant: Contestant): Promise<Timing> {
  const once = async (rounds: number): Promise<Timing> => {
    const start = performance.now();
    const printed = String(await contestant(rounds)).trim();
    return { time: ((performance.now() - start) * 1000) / rounds, printed };
  };
  let rounds = 1;
  let trial = await once(rounds);
  while (trial.time * rounds < (RUN_MILLISECONDS * 1000) / 4) trial = await once((rounds *= 3));
  rounds = Math.ceil((RUN_MILLISECONDS * 1000) / trial.time);
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push(await once(rounds));
  return runs.reduce((best, run) => (run.time < best.time ? run : best));
}
