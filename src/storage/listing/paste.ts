import { cleanLine } from './characters.ts';
import { type ImportNote, inOrder } from './notes.ts';

/** Turns pasted text into keys: ASCII, with RETURN at each line end. No line is skipped, since any may be a command. */
export function cleanPaste(pasted: string): { text: string; notes: ImportNote[] } {
  const lines = pasted.split(/\r\n|[\n\v\r\x85\u2028\u2029]/).map((line) => cleanLine(line));
  const notes = lines.flatMap(({ change }, index) => (change ? [{ line: index + 1, message: change }] : []));
  return { text: lines.map(({ text }) => text).join('\r'), notes: inOrder(notes) };
}
