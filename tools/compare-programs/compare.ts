/** Runs seeded random scripts on the original and on the engine, and shows each difference, shrunk. */
import { parseArgs } from 'node:util';
import { BenchError } from '../original/bench-error.ts';
import { type Difference, differenceOnEngine } from '../original/engine.ts';
import { wholeNumber } from '../original/options.ts';
import { MACHINE_OPTION, type Original, originalNamed } from '../original/originals.ts';
import { Dice } from './dice.ts';
import { KINDS_BY_MACHINE } from './kinds.ts';
import { originalConsole } from './original.ts';

const OPTIONS = {
  ...MACHINE_OPTION,
  from: { type: 'string', default: '1' },
  count: { type: 'string', default: '1000' },
  kinds: { type: 'string' },
  show: { type: 'string', default: '20' },
} as const;
const MOST_SLICES = 10_000;

export function comparePrograms(args: string[]): boolean {
  const { values } = parseArgs({ args, options: OPTIONS });
  const original = originalNamed(values.machine);
  const from = wholeNumber('--from', values.from);
  const end = from + wholeNumber('--count', values.count, 1);
  const mostShown = wholeNumber('--show', values.show);
  const known = KINDS_BY_MACHINE[original.name];
  const kinds = values.kinds?.split(',') ?? Object.keys(known);
  if (!kinds.every((kind) => Object.hasOwn(known, kind))) throw new BenchError(`--kinds takes ${Object.keys(known)}.`);

  const counts = { same: 0, different: 0, skipped: 0 };
  for (let seed = from; seed < end; seed++) {
    const kind = kinds[seed % kinds.length];
    const script = known[kind](new Dice(seed));
    const outcome = compare(original, script);
    counts[typeof outcome === 'object' ? 'different' : outcome]++;
    if (typeof outcome === 'object' && counts.different <= mostShown) {
      console.log(`${seed} ${kind} ${describe(original, shrink(original, script))}`);
    }
  }
  console.log(
    `${counts.same} the same, ${counts.different} different, ${counts.skipped} on which the original hung or crashed`,
  );
  return counts.different === 0;
}

function compare(original: Original, script: string[]): Difference | 'same' | 'skipped' {
  const keys = script.map((line) => `${line}\r`).join('');
  const expected = originalConsole(original, keys);
  if (expected === undefined) return 'skipped';
  return differenceOnEngine(original, { keys, expected, mostSlices: MOST_SLICES, showsPrinter: true }) ?? 'same';
}

/** Drops whole lines, then statements, for as long as a difference remains. */
function shrink(original: Original, script: string[]): string[] {
  const simpler = script.flatMap((line, i) => {
    const [, number, rest] = /^(\d* ?)(.*)$/s.exec(line) ?? ['', '', line];
    const statements = rest.split(':');
    const shorter =
      statements.length > 1 ? statements.map((_, j) => number + statements.toSpliced(j, 1).join(':')) : [];
    return [script.toSpliced(i, 1), ...shorter.map((replacement) => script.with(i, replacement))];
  });
  const next = simpler.sort((a, b) => a.length - b.length).find((each) => typeof compare(original, each) === 'object');
  return next ? shrink(original, next) : script;
}

function describe(original: Original, script: string[]): string {
  const { expected, actual } = compare(original, script) as Difference;
  let same = 0;
  while (expected[same] === actual[same]) same++;
  const around = (console: string): string => JSON.stringify(console.slice(Math.max(0, same - 30), same + 70));
  return `${JSON.stringify(script.join('|'))}\n  original ${around(expected)}\n  engine   ${around(actual)}`;
}
