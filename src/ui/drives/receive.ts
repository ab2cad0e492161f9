import { attempt } from '../notices/attempt.ts';

let queue = Promise.resolve();

/** Takes in dropped or picked files. The importers are fetched on first use, and one batch waits for another. */
export function receiveFiles(drive: number, files: readonly File[]): void {
  if (files.length === 0) return;
  queue = queue.then(() => attempt(async () => (await import('./import-files.ts')).importFiles(drive, files)));
}
