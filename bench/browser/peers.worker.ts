import { runPeer } from '../peers.ts';
import { timed } from '../timing.ts';

self.addEventListener('unhandledrejection', ({ reason }) => reportError(reason));
self.onmessage = async ({ data }: MessageEvent<Parameters<typeof runPeer>>) =>
  self.postMessage(await timed(() => runPeer(...data)));
