/** Whether work grows in step with its size, and how near the slow pace comes to the original's. */
import { toBytes, toText } from '../src/engine/bytes.ts';
import type { Model } from '../src/engine/execution/model.ts';
import { Machine } from '../src/engine/machine.ts';
import { MBASIC_5 } from '../src/engine/machines/mbasic5.ts';
import { readProgram } from './read-program.ts';
import { threadTime } from './thread-clock.ts';
import { CLEAR, WORKLOADS } from './workloads.ts';

const numbered = (count: number): string[] => Array.from({ length: count }, (_, i) => `${i + 1} A=1\n`);

const collecting = (size: number): string =>
  `CLEAR 15000\n10 DIM A$(${size}):FOR I=0 TO ${size}:A$(I)=SPACE$(6):NEXT\n20 FOR I=1 TO 20000:A$(I MOD 99)=SPACE$(6):F=FRE(""):NEXT\nRUN\n`;

/** Makes variables whose names differ only at their ends, and adds to each 200 times. */
function usingNames(count: number, length: number): string {
  const names = Array.from({ length: count }, (_, i) => String(i).padStart(length, 'V'));
  const lines = names.map((name, i) => `${i + 2} ${name}=${name}+1\n`);
  return `1 FOR R=1 TO 200\n${lines.join('')}9000 NEXT\nRUN\n`;
}

/** Each gives what to type for a size, the usual size, and the machine if it is not Intel's. */
const GROWING: Record<string, [keys: (size: number) => string, usual: number, model?: Model]> = {
  'collecting strings': [collecting, 200],
  '5.21: collecting strings': [collecting, 200, MBASIC_5],
  '5.21: more long names': [(size) => usingNames(size, 12), 60, MBASIC_5],
  '5.21: longer names': [(size) => usingNames(100, size), 4, MBASIC_5],
  'entering lines in order': [(size) => numbered(size).join(''), 280],
  'entering lines backward': [(size) => numbered(size).reverse().join(''), 280],
  'writing a sequential file': [
    (size) => `OPEN "O",1,"F":FOR I=1 TO ${size}:PRINT#1,"A LINE OF TEXT":NEXT:CLOSE\n`,
    2800,
  ],
  'writing a random file': [(size) => `OPEN "R",1,"F":FOR I=1 TO ${size}:PUT 1,I:NEXT:CLOSE\n`, 350],
};

/** Types lines at a new machine. They should print nothing. */
function typeAtEngine(lines: string, model?: Model): Machine {
  let printed = '';
  const host = { write: (bytes: Uint8Array) => void (printed += toText(bytes)) };
  const machine = new Machine(host, { batch: true, echo: false }, model);
  machine.type(toBytes(lines.replaceAll('\n', '\r')));
  while (machine.run(50).reason === 'budget');
  if (printed) throw new Error(`A benchmark printed ${printed}`);
  return machine;
}

function milliseconds(keys: string, model?: Model): number {
  const times = Array.from({ length: 7 }, () => {
    const start = threadTime();
    typeAtEngine(keys, model);
    return threadTime() - start;
  });
  return Number(Math.min(...times).toPrecision(3));
}

function bytesInUse(): number {
  if (!globalThis.gc) throw new Error('Run this with --expose-gc, as `npm run bench:growth` does.');
  // A buffer is freed only by the collection after the one that finds it dead.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** What letting go of a machine frees, once it has done the work. */
function kilobytes(keys: string, model?: Model): number {
  const count = 3;
  const machines = Array.from({ length: count }, () => typeAtEngine(keys, model));
  const held = bytesInUse();
  // The last stays, as V8's caches may hold on to it in any case.
  machines.splice(0, count - 1);
  return Math.round((held - bytesInUse()) / (count - machines.length) / 1000);
}

/** Runs one paced round on a clock that jumps over each sleep. */
function pacedSeconds(listing: string): number {
  let now = 0;
  const realNow = performance.now;
  performance.now = () => now;
  const machine = new Machine({ write() {} }, { paced: true });
  machine.type(toBytes(`${CLEAR}\n${listing}RUN\n`.replaceAll('\n', '\r')));
  for (let pause = machine.run(50); pause.reason === 'sleep'; pause = machine.run(50)) now += pause.milliseconds;
  performance.now = realNow;
  return now / 1000;
}

const growth = Object.entries(GROWING).map(([work, [keys, size, model]]) => {
  const [tenfold, usual] = [milliseconds(keys(10 * size), model), milliseconds(keys(size), model)];
  return {
    work,
    size,
    ms: usual,
    'ms at ten times': tenfold,
    ratio: Number((tenfold / usual).toFixed(1)),
    kB: kilobytes(keys(size), model),
    'kB at ten times': kilobytes(keys(10 * size), model),
  };
});
console.table(growth);

const pace = WORKLOADS.flatMap((workload) => {
  const { name, originalSeconds } = workload;
  if (!originalSeconds) return [];
  const seconds = pacedSeconds(readProgram(workload));
  return {
    name,
    'original, s': originalSeconds,
    'paced, s': Math.round(seconds),
    ratio: Number((seconds / originalSeconds).toFixed(2)),
  };
});
console.table(pace);
