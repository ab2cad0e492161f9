import { HELD_OUT } from './programs/held-out/workloads.ts';
import type { Trial } from './timing.ts';
import { WORKLOADS } from './workloads.ts';

/** Without a canvas, wwwBASIC runs with no pauses and prints to `console`. */
function runWwwBasic(packageSource: string, listing: string): string {
  const printed: string[] = [];
  const collect = (text: string): number => printed.push(text);
  const exported: { Basic?: (listing: string) => void } = {};
  new Function('exports', 'console', packageSource)(exported, { log: collect, error: collect, info: () => undefined });
  // Its MID$ counts from 0.
  exported.Basic?.(listing.replace(/(MID\$\([^,]+,[^,]+),/g, '$1-1,'));
  return printed.join('');
}

/** Runs a trial of plain JavaScript or of wwwBASIC, and gives its result. */
export function runPeer({ who, name, listing, rounds }: Trial, wwwBasicSource: string): unknown {
  if (who === 'wwwbasic') return runWwwBasic(wwwBasicSource, listing);
  const workload = [...WORKLOADS, ...HELD_OUT].find((known) => known.name === name);
  if (!workload) throw new Error(`There is no benchmark called ${name}`);
  return workload.plain(rounds);
}
