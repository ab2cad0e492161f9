import { toBytes, toText } from '../bytes.ts';
import type { Memory } from '../memory/memory.ts';

/** EDIT can fill it, even where one character less can be typed. */
export const LINE_BUFFER_CAPACITY = 255;

/** The buffer holds the last line typed or listed. INPUT reads its reply there, and CONTROL-A recalls it. */
export function setLineBuffer(memory: Memory, text: string): void {
  memory.bytes.set(toBytes(`${text.slice(0, LINE_BUFFER_CAPACITY)}\0`), memory.map.lineBuffer);
}

export function getLineBuffer({ bytes, map }: Memory): string {
  let end = map.lineBuffer;
  while (end < map.lineBuffer + LINE_BUFFER_CAPACITY && bytes[end] !== 0) end++;
  return toText(bytes, map.lineBuffer, end);
}
