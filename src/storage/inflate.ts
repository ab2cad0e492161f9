import { Inflate } from 'fflate';
import { concatBytes } from '../engine/bytes.ts';

/** DEFLATE expands about a thousandfold at most, so one step overshoots a limit by 8 MB at worst. */
const STEP = 8192;

/** Unpacks raw DEFLATE, giving up as soon as the result passes `limit` bytes. */
export function inflateWithin(packed: Uint8Array, limit: number): Uint8Array | 'too big' | 'damaged' {
  if (packed.length > 2 * limit + STEP) return 'too big';
  const parts: Uint8Array[] = [];
  let length = 0;
  const inflater = new Inflate((part) => {
    parts.push(part);
    length += part.length;
  });
  try {
    for (let at = 0; at < packed.length && length <= limit; at += STEP) {
      inflater.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    }
  } catch {
    return 'damaged';
  }
  return length > limit ? 'too big' : concatBytes(parts);
}
