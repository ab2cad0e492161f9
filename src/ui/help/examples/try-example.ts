import type { Shown, Trial } from './example.ts';

/** Runs an example in a worker of its own, far from the person's program and drives. */
export function tryExample(trial: Trial): Promise<Shown> {
  const worker = new Worker(new URL('./example.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Shown>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Shown>) => resolve(data);
    worker.onerror = reject;
    worker.postMessage(trial);
  }).finally(() => worker.terminate());
}
