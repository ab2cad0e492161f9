import { type Timing, timeRounds } from './timing.ts';
import { withRounds, WORKLOADS } from './workloads.ts';

export interface PeerTimings {
  plain: Timing;
  wwwbasic?: Timing;
}

/** Without a canvas, wwwBASIC runs with no pauses and prints to `console`. */
function runWwwBasic(packageSource: string, listing: string): string {
  const printed: string[] = [];
  const collect = (text: string): number => printed.push(text);
  const exported: { Basic?: (listing: string) => void } = {};
  new Function('exports', 'console', packageSource)(exported, { log: collect, error: collect, info: () => undefined });
  exported.Basic?.(listing);
  return printed.join('');
}

/** Times plain JavaScript, and wwwBASIC on the six programs that are not in this dialect alone. */
export async function timePeers(name: string, listing: string, wwwBasicSource: string): Promise<PeerTimings> {
  const workload = WORKLOADS.find((known) => known.name === name);
  if (!workload) throw new Error(`There is no benchmark called ${name}`);
  const plain = await timeRounds(workload.plain);
  if (!workload.originalSeconds) return { plain };
  return { plain, wwwbasic: await timeRounds((rounds) => runWwwBasic(wwwBasicSource, withRounds(listing, rounds))) };
}
