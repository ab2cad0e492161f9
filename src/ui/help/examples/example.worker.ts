import type { Example } from './example.ts';
import { runExample } from './run-example.ts';

self.onmessage = async ({ data }: MessageEvent<Example>) => self.postMessage(await runExample(data));
