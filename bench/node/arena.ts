import { type ChildProcess, fork } from 'node:child_process';
import { CLOCK_NAME } from '../thread-clock.ts';
import type { Arena, Outcome, Trial } from '../timing.ts';

/** A process for each contestant, of which one runs at a time. */
export function openNode(): Arena {
  const children = new Map<Trial['who'], ChildProcess>();
  return {
    title: `Node ${process.versions.node}, by ${CLOCK_NAME}`,
    run(trial) {
      const child = children.get(trial.who) ?? fork(new URL('./contestant.ts', import.meta.url));
      children.set(trial.who, child);
      return new Promise((resolve, reject) => {
        const onExit = (): void => reject(new Error(`${trial.who} crashed in ${trial.name}`));
        child.once('exit', onExit).once('message', (outcome: Outcome) => {
          child.off('exit', onExit);
          resolve(outcome);
        });
        child.send(trial);
      });
    },
    close: async () => children.forEach((child) => child.kill()),
  };
}
