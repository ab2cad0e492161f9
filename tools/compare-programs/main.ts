/** Runs seeded random scripts on the original and on the engine, and shows each difference, shrunk. */
import { parseArgs } from 'node:util';
import { TestConsole } from '../../test/support/console.ts';
import { Dice } from './dice.ts';
import { startOriginal } from './original.ts';
import { KINDS } from './scripts.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    from: { type: 'string', default: '1' },
    count: { type: 'string', default: '1000' },
    kinds: { type: 'string', default: Object.keys(KINDS).join() },
    show: { type: 'string', default: '20' },
  },
});
if (positionals.length !== 1)
  throw new Error('Usage: main.ts HARNESS_FOLDER [--from SEED] [--count N] [--kinds A,B] [--show N]');
const original = await startOriginal(positionals[0]);
const MOST_SLICES = 2000;

interface Difference {
  expected: string;
  actual: string;
}

function engine(keys: string, heatThreshold?: number): string {
  try {
    return new TestConsole({ heatThreshold }).typeRaw(keys, MOST_SLICES);
  } catch (error) {
    return String((error as Error).stack);
  }
}

/** The engine runs each script twice: as shipped, and with loops compiled as regions at once. */
function compare(script: string[]): Difference | 'same' | 'skipped' {
  const keys = script.map((line) => `${line}\r`).join('');
  const expected = original(keys);
  if (expected === undefined) return 'skipped';
  const actual = [engine(keys), engine(keys, 1)].find((console) => console !== expected);
  return actual === undefined ? 'same' : { expected, actual };
}

/** Drops whole lines, then statements, for as long as a difference remains. */
function shrink(script: string[]): string[] {
  const simpler = script.flatMap((line, i) => {
    const [, number, rest] = /^(\d* ?)(.*)$/s.exec(line) ?? [];
    const statements = rest.split(':');
    const shorter =
      statements.length > 1 ? statements.map((_, j) => number + statements.toSpliced(j, 1).join(':')) : [];
    return [script.toSpliced(i, 1), ...shorter.map((replacement) => script.with(i, replacement))];
  });
  const next = simpler.sort((a, b) => a.length - b.length).find((candidate) => typeof compare(candidate) === 'object');
  return next ? shrink(next) : script;
}

function show(seed: number, kind: string, script: string[]): void {
  const { expected, actual } = compare(script) as Difference;
  let same = 0;
  while (expected[same] === actual[same]) same++;
  const around = (console: string): string => JSON.stringify(console.slice(Math.max(0, same - 30), same + 70));
  console.log(
    `${seed} ${kind} ${JSON.stringify(script.join('|'))}\n  original ${around(expected)}\n  engine   ${around(actual)}`,
  );
}

const kinds = values.kinds.split(',');
const counts = { same: 0, different: 0, skipped: 0 };
for (let seed = Number(values.from), end = seed + Number(values.count); seed < end; seed++) {
  const kind = kinds[seed % kinds.length];
  const script = KINDS[kind](new Dice(seed));
  const outcome = compare(script);
  counts[typeof outcome === 'object' ? 'different' : outcome]++;
  if (typeof outcome === 'object' && counts.different <= Number(values.show)) show(seed, kind, shrink(script));
}
console.log(
  `${counts.same} the same, ${counts.different} different, ${counts.skipped} on which the original hung or crashed`,
);
process.exitCode = counts.different ? 1 : 0;
