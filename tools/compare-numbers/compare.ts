/** Compares every number routine with an original on random arguments. See docs/reference/numbers.md. */
import { parseArgs } from 'node:util';
import { BenchError } from '../original/bench-error.ts';
import { wholeNumber } from '../original/options.ts';
import { MACHINE_OPTION, originalNamed } from '../original/originals.ts';
import { seed } from './arguments.ts';
import { calculations } from './calculations.ts';
import { RANGES, type Comparison, type Range } from './comparison.ts';
import { conversions } from './conversions.ts';
import { Probe } from './probe.ts';
import { SUBJECTS } from './subject.ts';

const DIFFERENCES_SHOWN = 4;

function countAgreements(probe: Probe, comparison: Comparison, range: Range, count: number): number {
  let differences = 0;
  for (let index = 0; index < count; index++) {
    const trial = comparison.trial(probe, range);
    if (trial.ours !== trial.theirs && ++differences <= DIFFERENCES_SHOWN) console.error(JSON.stringify(trial));
  }
  return count - differences;
}

export function compareNumbers(args: string[]): boolean {
  const { values } = parseArgs({
    args,
    options: {
      ...MACHINE_OPTION,
      count: { type: 'string', default: '20000' },
      seed: { type: 'string', default: '1' },
      only: { type: 'string', default: '' },
    },
  });
  const count = wholeNumber('--count', values.count, 1);
  const firstSeed = wholeNumber('--seed', values.seed);
  const original = originalNamed(values.machine);
  const subject = SUBJECTS[original.name];
  const chosen = [...calculations(subject), ...conversions(subject)].filter(({ name }) =>
    new RegExp(values.only).test(name),
  );
  if (chosen.length === 0) throw new BenchError(`No routine's name matches "${values.only}".`);
  const probe = new Probe(original, subject);

  console.log(`Agreements in ${count} trials: ${RANGES.join(', ')}`);
  let allAgree = true;
  for (const comparison of chosen) {
    seed(firstSeed, subject.format);
    probe.prepare(comparison.statement);
    const agreements = RANGES.map((range) => countAgreements(probe, comparison, range, count));
    console.log(comparison.name.padEnd(20) + agreements.map((each) => String(each).padStart(8)).join(''));
    allAgree &&= agreements.every((each) => each === count);
  }
  return allAgree;
}
