import { timePeers } from '../peers.ts';

self.onmessage = async ({ data }: MessageEvent<Parameters<typeof timePeers>>) =>
  self.postMessage(await timePeers(...data));
