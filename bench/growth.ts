/** Whether work grows in step with its size, and how near the slow pace comes to the original's. */
import { toBytes, toText } from '../src/engine/bytes.ts';
import { Machine } from '../src/engine/machine.ts';
import { readProgram } from './read-program.ts';
import { CLEAR, WORKLOADS } from './workloads.ts';

const numbered = (count: number): string[] => Array.from({ length: count }, (_, i) => `${i + 1} A=1\n`);

/** Each gives what to type for a size, and the usual size. */
const GROWING: Record<string, [keys: (size: number) => string, usual: number]> = {
  'collecting strings': [
    (size) =>
      `CLEAR 15000\n10 DIM A$(${size}):FOR I=0 TO ${size}:A$(I)=SPACE$(6):NEXT\n20 FOR I=1 TO 20000:A$(I MOD 99)=SPACE$(6):F=FRE(""):NEXT\nRUN\n`,
    200,
  ],
  'entering lines in order': [(size) => numbered(size).join(''), 280],
  'entering lines backward': [(size) => numbered(size).reverse().join(''), 280],
  'writing a sequential file': [
    (size) => `OPEN "O",1,"F":FOR I=1 TO ${size}:PRINT#1,"A LINE OF TEXT":NEXT:CLOSE\n`,
    2800,
  ],
  'writing a random file': [(size) => `OPEN "R",1,"F":FOR I=1 TO ${size}:PUT 1,I:NEXT:CLOSE\n`, 350],
};

/** Types lines at a new machine, and gives what it prints, without echo or prompts. */
function typeAtEngine(lines: string): string {
  let printed = '';
  const machine = new Machine({ write: (bytes) => void (printed += toText(bytes)) }, { batch: true, echo: false });
  machine.type(toBytes(lines.replaceAll('\n', '\r')));
  while (machine.run(50).reason === 'budget');
  return printed;
}

function milliseconds(keys: string): number {
  const times = Array.from({ length: 7 }, () => {
    const start = performance.now();
    const printed = typeAtEngine(keys);
    if (printed) throw new Error(`A benchmark printed ${printed}`);
    return performance.now() - start;
  });
  return Number(Math.min(...times).toPrecision(3));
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

const growth = Object.entries(GROWING).map(([work, [keys, size]]) => {
  const [tenfold, usual] = [milliseconds(keys(10 * size)), milliseconds(keys(size))];
  return { work, size, 'ms at that size': usual, 'at ten times': tenfold, ratio: Number((tenfold / usual).toFixed(1)) };
});
console.table(growth);

const pace = WORKLOADS.flatMap(({ name, originalSeconds }) => {
  if (!originalSeconds) return [];
  const seconds = pacedSeconds(readProgram(name));
  return {
    name,
    'original, s': originalSeconds,
    'paced, s': Math.round(seconds),
    ratio: Number((seconds / originalSeconds).toFixed(2)),
  };
});
console.table(pace);
