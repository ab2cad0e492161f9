import { expect, it } from 'vitest';
import { Roll, ROLL_BYTES } from './roll.ts';

it('keeps the newest bytes within its limit, and counts those that it cut off', () => {
  const roll = new Roll();
  roll.append(new Uint8Array(ROLL_BYTES - 1));
  roll.append(Uint8Array.of(1));
  expect([roll.bytes.length, roll.lost]).toEqual([ROLL_BYTES, 0]);

  roll.append(Uint8Array.of(2, 3));
  expect([roll.bytes.length, roll.lost]).toEqual([ROLL_BYTES / 2 + 2, ROLL_BYTES / 2]);
  expect([...roll.bytes.subarray(-4)]).toEqual([0, 1, 2, 3]);
});
