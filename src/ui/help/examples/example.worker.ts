import type { Trial } from './example.ts';
import { runExample } from './run-example.ts';

self.onmessage = ({ data }: MessageEvent<Trial>) =>
  void runExample(data).then((shown) => self.postMessage(shown), reportError);
