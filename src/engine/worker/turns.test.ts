import { expect, test } from 'vitest';
import { Turns } from './turns.ts';

test('calls wait for a machine, and again behind each change of it, and keep their order', async () => {
  const turns = new Turns();
  const done = [];
  const calls = turns.around({
    note: (word) => done.push(word),
    change: () => turns.shut(),
    fail() {
      throw new Error('refused');
    },
  });
  const answers = [calls.note('first'), calls.fail(), calls.change(), calls.note('second')];
  expect(done).toEqual([]);
  turns.open();
  await expect(answers[1]).rejects.toThrow('refused');
  expect(done).toEqual(['first']);
  turns.open();
  calls.note('third');
  expect(done).toEqual(['first', 'second', 'third']);
  expect(await answers[3]).toBe(2);
});
