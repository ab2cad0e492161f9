import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { FloodGate } from './flood-gate.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function afterFrames(count, bytesInEach) {
  let draw;
  const gate = new FloodGate({ cols: 80, rows: 24, onRender: (listener) => (draw = listener) });
  for (let frame = 0; frame < count; frame++) {
    await gate.admit(bytesInEach, true);
    draw();
  }
  const admitted = [];
  const ask = (name, isRunning = true) => void gate.admit(1, isRunning).then(() => admitted.push(name));
  const admittedAfter = async (milliseconds) => (await vi.advanceTimersByTimeAsync(milliseconds), admitted);
  return { ask, admittedAfter };
}

test.each([
  ['a short flood', 10, 50_000],
  ['a screenful in every frame', 100, 80 * 24],
])('%s is not held up', async (_, frames, bytes) => {
  const { ask, admittedAfter } = await afterFrames(frames, bytes);
  ask('more');
  expect(await admittedAfter(0)).toEqual(['more']);
});

test('a long flood rests, and then goes on in order', async () => {
  const { ask, admittedAfter } = await afterFrames(11, 50_000);
  ask('first');
  ask('second');
  expect(await admittedAfter(20)).toEqual([]);
  expect(await admittedAfter(20)).toEqual(['first', 'second']);
});

test('a Break ends the rest, and comes after what was waiting', async () => {
  const { ask, admittedAfter } = await afterFrames(11, 50_000);
  ask('flood');
  ask('Break', false);
  expect(await admittedAfter(0)).toEqual(['flood', 'Break']);
});
