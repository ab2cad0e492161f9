// Compares every number routine with Intel's original on random arguments. See docs/reference/numbers.md.
import { parseArgs } from 'node:util';
import { seed } from './arguments.ts';
import { CALCULATIONS } from './calculations.ts';
import { RANGES, type Comparison, type Range } from './comparison.ts';
import { CONVERSIONS } from './conversions.ts';
import { Original } from './original.ts';

const USAGE = 'Usage: tsx tools/compare-numbers/main.ts HARNESS_FOLDER [--count 20000] [--seed 1] [--only PATTERN]';
const DIFFERENCES_SHOWN = 4;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '20000' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
  },
});
const count = Number(values.count);
if (positionals.length !== 1 || !(count >= 1)) {
  console.error(USAGE);
  process.exit(2);
}
const original = await Original.start(positionals[0]);

function countAgreements(comparison: Comparison, range: Range): number {
  let differences = 0;
  for (let index = 0; index < count; index++) {
    const trial = comparison.trial(original, range);
    if (trial.ours !== trial.theirs && ++differences <= DIFFERENCES_SHOWN) console.error(JSON.stringify(trial));
  }
  if (differences > 0) process.exitCode = 1;
  return count - differences;
}

console.log(`Agreements in ${count} trials: ${RANGES.join(', ')}`);
for (const comparison of [...CALCULATIONS, ...CONVERSIONS]) {
  if (!new RegExp(values.only).test(comparison.name)) continue;
  seed(Number(values.seed));
  original.prepare(comparison.statement);
  const agreements = RANGES.map((range) => String(countAgreements(comparison, range)).padStart(8));
  console.log(comparison.name.padEnd(20) + agreements.join(''));
}
