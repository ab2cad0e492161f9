/** Times the programs on each machine, in plain JavaScript and on wwwBASIC. See docs/internals/performance.md. */
import { openNode } from './node/arena.ts';
import { type Options, type Place, readOptions, USAGE } from './options.ts';
import { readProgram } from './read-program.ts';
import { type Entrant, printPrograms, printSummary, type Times } from './tables.ts';
import { type Arena, type Contestant, race, type Trial } from './timing.ts';
import { checkResult, padded, withRounds, type Workload } from './workloads.ts';

const ARENAS: Record<Place, () => Promise<Arena | undefined>> = {
  node: async () => openNode(),
  chromium: async () => (await import('./browser/arena.ts')).openChromium(),
  firefox: async () => (await import('./browser/arena.ts')).openFirefox(),
};

function contestants(arena: Arena, workload: Workload, { machines, isPadded }: Options): Map<Entrant, Contestant> {
  const program = readProgram(workload);
  const contestant =
    (who: Trial['who'], adapt = (listing: string): string => listing): Contestant =>
    async (rounds) => {
      const listing = adapt(withRounds(program, rounds));
      const { milliseconds, printed } = await arena.run({ who, name: workload.name, listing, rounds });
      checkResult(workload, who, printed);
      return milliseconds;
    };
  const pad = (listing: string): string => padded(listing, workload.paddingLines);
  const entered = new Map<Entrant, Contestant>([['plain', contestant('plain')]]);
  for (const machine of machines) {
    entered.set(machine, contestant(machine));
    if (isPadded) entered.set(`${machine} padded`, contestant(machine, pad));
  }
  if (!workload.wwwBasicLacks) entered.set('wwwbasic', contestant('wwwbasic'));
  return entered;
}

async function measure(arena: Arena, options: Options): Promise<Times> {
  const times: Times = new Map();
  try {
    for (const workload of options.workloads) {
      times.set(workload, await race(contestants(arena, workload, options), options));
    }
    return times;
  } finally {
    await arena.close();
  }
}

function optionsOrExit(): Options {
  try {
    return readOptions(process.argv.slice(2));
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    process.exit(2);
  }
}

const options = optionsOrExit();
const results = new Map<Place, { title: string; times: Times }>();
for (const place of options.places) {
  const arena = await ARENAS[place]();
  if (!arena) {
    console.error(`\nLeft out ${place}, which was not found. Put it on PATH, or set BASIC80_${place.toUpperCase()}.`);
    continue;
  }
  const times = await measure(arena, options);
  printPrograms(arena.title, times, options.machines);
  results.set(place, { title: arena.title, times });
}
for (const [place, { title, times }] of results) {
  printSummary(title, times, options.machines, place === 'node' ? undefined : results.get('node')?.times);
}
