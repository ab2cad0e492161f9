/** Runs trials in the page's own worker, driven as the page drives it, and the peers' in workers beside it. */
import wwwBasicSource from 'wwwbasic/wwwbasic.js?raw';
import { toText } from '../../src/engine/bytes.ts';
import { Channel, remote } from '../../src/engine/worker/channel.ts';
import type { Report, WorkerCalls } from '../../src/engine/worker/protocol.ts';
import { type Outcome, timed, type Trial } from '../timing.ts';
import { type BenchMachine, isMachine, STRING_SPACE } from '../workloads.ts';

type Runner = (trial: Trial) => Promise<Outcome>;

const runners = new Map<Trial['who'], Runner>();
let onFailure: (error: unknown) => void = reportError;

function watched(worker: Worker): Worker {
  worker.addEventListener('error', ({ message }) => onFailure(new Error(message)));
  return worker;
}

function startMachine(model: BenchMachine): Runner {
  let onReport: (report: Report) => void = () => undefined;
  const page = {
    report: (report: Report) => onReport(report),
    readDrive: () => [],
    swapDrive: () => true,
    keepFile() {},
    holdsLock() {},
  };
  const channel = new Channel(
    watched(new Worker(new URL('../../src/engine/worker/entry.ts', import.meta.url), { type: 'module' })),
    page,
    (error) => onFailure(error),
  );
  const worker = remote<WorkerCalls>((method, args) => channel.call(method, args));

  async function run(program: string): Promise<string> {
    onReport = () => undefined;
    await worker.powerOn({ model, baud: 0, batch: true, echo: false, stringSpace: STRING_SPACE, program });
    return new Promise((resolve) => {
      let printed = '';
      onReport = ({ output }) => {
        printed += toText(output.console ?? new Uint8Array());
        if (printed.endsWith('\n')) resolve(printed);
      };
      void worker.start();
    });
  }
  return ({ listing }) => timed(() => run(listing));
}

function startPeer(): Runner {
  const worker = watched(new Worker(new URL('./peers.worker.ts', import.meta.url), { type: 'module' }));
  return (trial) => {
    worker.postMessage([trial, wwwBasicSource]);
    return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
  };
}

function runTrial(trial: Trial): Promise<Outcome> {
  const runner = runners.get(trial.who) ?? (isMachine(trial.who) ? startMachine(trial.who) : startPeer());
  runners.set(trial.who, runner);
  return new Promise((resolve, reject) => {
    onFailure = reject;
    runner(trial).then(resolve, reject);
  });
}

Object.assign(globalThis, { runTrial });
