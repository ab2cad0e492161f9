/** Times the page's own worker, driven as the page drives it, and the peers in a worker beside it. */
import { toBytes, toText } from '../../src/engine/bytes.ts';
import { reportError } from '../../src/engine/execution/command-level.ts';
import { Channel, remote } from '../../src/engine/worker/channel.ts';
import type { Report, WorkerCalls } from '../../src/engine/worker/protocol.ts';
import type { PeerTimings } from '../peers.ts';
import { timeRounds, type Timing } from '../timing.ts';
import { CLEAR, withRounds } from '../workloads.ts';

let onReport: (report: Report) => void = () => undefined;
const page = {
  report: (report: Report) => onReport(report),
  readDrive: () => [],
  swapDrive: () => true,
  holdsLock() {},
};
const channel = new Channel(
  new Worker(new URL('../../src/engine/worker/entry.ts', import.meta.url), { type: 'module' }),
  page,
  reportError,
);
const worker = remote<WorkerCalls>((method, args) => channel.call(method, args));
const peers = new Worker(new URL('./peers.worker.ts', import.meta.url), { type: 'module' });

async function runInWorker(program: string): Promise<string> {
  onReport = () => undefined;
  await worker.powerOn({ baud: 0, batch: true, echo: false, program });
  return new Promise((resolve) => {
    let printed = '';
    onReport = ({ output }) => {
      printed += toText(output.console ?? new Uint8Array());
      if (printed.endsWith('\n')) resolve(printed);
    };
    void worker.press(toBytes(`${CLEAR}\rRUN\r`));
  });
}

export async function timeInChromium(
  name: string,
  listing: string,
  wwwBasicSource: string,
): Promise<PeerTimings & { engine: Timing }> {
  const engine = await timeRounds((rounds) => runInWorker(withRounds(listing, rounds)));
  peers.postMessage([name, listing, wwwBasicSource]);
  return new Promise((resolve) => (peers.onmessage = ({ data }) => resolve({ ...data, engine })));
}

Object.assign(globalThis, { timeInChromium });
