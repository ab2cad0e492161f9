import { toBytes, toText } from '../bytes.ts';
import type { Memory } from '../memory/memory.ts';

/** EDIT can fill it, even where one character less can be typed. */
export const LINE_BUFFER_CAPACITY = 255;

/** The buffer holds the last line typed or listed. INPUT reads its reply there, and CONTROL-A recalls it. */
export function setLineBuffer(memory: Memory, text: string): void {
  fillLineBuffer(memory, toBytes(text), Math.min(text.length, LINE_BUFFER_CAPACITY));
}

export function fillLineBuffer({ bytes, map: { lineBuffer } }: Memory, text: Uint8Array, length: number): void {
  for (let i = 0; i < length; i++) bytes[lineBuffer + i] = text[i];
  bytes[lineBuffer + length] = 0;
}

export function getLineBuffer({ bytes, map }: Memory): string {
  let end = map.lineBuffer;
  while (end < map.lineBuffer + LINE_BUFFER_CAPACITY && bytes[end] !== 0) end++;
  return toText(bytes, map.lineBuffer, end);
}
