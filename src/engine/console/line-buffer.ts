import { toBytes, toText } from '../bytes.ts';
import { LINE_BUFFER } from '../memory/layout.ts';
import type { Memory } from '../memory/memory.ts';

/** The most that can be typed. EDIT can insert one more. */
export const LONGEST_LINE = 254;
export const LINE_BUFFER_CAPACITY = 255;

/** The buffer holds the last line typed or listed. INPUT reads its reply there, and CONTROL-A recalls it. */
export function setLineBuffer(memory: Memory, text: string): void {
  memory.bytes.set(toBytes(`${text.slice(0, LINE_BUFFER_CAPACITY)}\0`), LINE_BUFFER);
}

export function getLineBuffer({ bytes }: Memory): string {
  return toText(bytes, LINE_BUFFER, LINE_BUFFER + LINE_BUFFER_CAPACITY).split('\0', 1)[0];
}
