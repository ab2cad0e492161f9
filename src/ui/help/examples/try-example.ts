import type { Example } from './example.ts';

/** Runs an example in a worker of its own, far from the person's program and drives. */
export function tryExample(example: Example): Promise<string> {
  const worker = new Worker(new URL('./example.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<string>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<string>) => resolve(data);
    worker.onerror = reject;
    worker.postMessage(example);
  }).finally(() => worker.terminate());
}
