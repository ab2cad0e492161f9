import { describe, expect, test } from 'vitest';
import { readOptions } from '../bench/options.ts';
import { runPeer } from '../bench/peers.ts';
import { HELD_OUT } from '../bench/programs/held-out/workloads.ts';
import { readProgram, readWwwBasic } from '../bench/read-program.ts';
import { race } from '../bench/timing.ts';
import { checkResult, MACHINES, STRING_SPACE, withRounds, WORKLOADS } from '../bench/workloads.ts';
import { runProgram, toText } from '../src/index.ts';

describe.each([...WORKLOADS, ...HELD_OUT])('two rounds of $name', (workload) => {
  const listing = withRounds(readProgram(workload), 2);

  test.each(MACHINES)("print the original's result on %s", async (model) => {
    let printed = '';
    const write = (bytes) => void (printed += toText(bytes));
    await runProgram(listing, { model, console: { write }, stringSpace: STRING_SPACE });
    expect(() => checkResult(workload, model, printed)).not.toThrow();
  });

  test.each(workload.wwwBasicLacks ? ['plain'] : ['plain', 'wwwbasic'])('give the same in %s', (who) => {
    const printed = String(runPeer({ who, name: workload.name, listing, rounds: 2 }, readWwwBasic()));
    expect(() => checkResult(workload, who, printed)).not.toThrow();
  });
});

test('a wrong result stops the benchmarks', () => {
  expect(() => checkResult(WORKLOADS[0], 'isis', '1898')).toThrow('isis printed "1898" for sieve, not "1899"');
});

test('the held-out programs run only when asked for', () => {
  expect(readOptions([]).workloads).toEqual(WORKLOADS);
  expect(readOptions(['--held-out']).workloads).toEqual([...WORKLOADS, ...HELD_OUT]);
  expect(() => readOptions([HELD_OUT[0].name])).toThrow('There is no program');
});

test('contestants take turns, and each is given its best time', async () => {
  const turns: string[] = [];
  const contestant = (name, milliseconds) => async (rounds) => {
    turns.push(name);
    return rounds * milliseconds * (turns.length % 3 ? 2 : 1);
  };
  const times = await race(
    new Map([
      ['a', contestant('a', 1)],
      ['b', contestant('b', 3)],
    ]),
    { seconds: 1, trials: 3 },
  );
  expect(turns.slice(-6).join('')).toBe('ababab');
  expect([...times.values()]).toEqual([1000, 3000]);
});
