import { existsSync, readFileSync } from 'node:fs';

const SCHEDULER_STATISTICS = '/proc/thread-self/schedstat';
const hasThreadTime = existsSync(SCHEDULER_STATISTICS);

export const CLOCK_NAME = hasThreadTime ? "the thread's processor time" : 'the wall clock';

/** Milliseconds that this thread has run for, where Linux says. Node 20 can tell only the whole process's. */
export function threadTime(): number {
  if (!hasThreadTime) return performance.now();
  // This makes the kernel bring the figure up to date. Otherwise it is as old as the last tick.
  process.cpuUsage();
  return parseInt(readFileSync(SCHEDULER_STATISTICS, 'latin1')) / 1e6;
}
