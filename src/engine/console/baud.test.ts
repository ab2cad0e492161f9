import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { type Baud, BaudLine } from './baud.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function connect(baud: Baud, onIdle = () => {}) {
  const received: number[] = [];
  return { received, line: new BaudLine(baud, (bytes) => received.push(...bytes), onIdle) };
}

it.each([
  [110, 10],
  [1200, 120],
  [9600, 960],
] as const)('carries at %i baud %i characters a second, even if they are sent one by one', (baud, perSecond) => {
  const refill = () => {
    while (!line.isBusy) line.send(Uint8Array.of(65));
  };
  const { line, received } = connect(baud, refill);
  refill();
  vi.advanceTimersByTime(10_000);
  expect(received.length / 10 / perSecond).toBeCloseTo(1, 1);
});

it('keeps the order, says when it has caught up, and then sets no timer', () => {
  const onIdle = vi.fn();
  const { line, received } = connect(110, onIdle);
  line.send(Uint8Array.of(1, 2));
  line.send(Uint8Array.of(3));
  vi.advanceTimersByTime(1000);
  expect(received).toEqual([1, 2, 3]);
  expect(onIdle).toHaveBeenCalledOnce();
  expect(vi.getTimerCount()).toBe(0);
});

it('delivers what waits at once when the limit is lifted', () => {
  const { line, received } = connect(110);
  line.send(Uint8Array.of(1, 2, 3));
  line.setBaud(0);
  expect(received).toEqual([1, 2, 3]);
});

it('drops what waits when told to', () => {
  const { line, received } = connect(110);
  line.send(Uint8Array.of(1, 2, 3));
  line.discard();
  line.send(Uint8Array.of(4));
  vi.advanceTimersByTime(1000);
  expect(received).toEqual([4]);
});
