import { expect, test } from 'vitest';
import { cleanPaste } from './paste.ts';

test('every line is kept, with RETURN at its end, and changes are noted by line', () => {
  const { text, notes } = cleanPaste('NEW\r\n10 PRINT “A”\n\nＲＵＮ\x03');
  expect(text).toBe('NEW\r10 PRINT "A"\r\rRUN');
  expect(notes.map(({ line }) => line)).toEqual([2, 4]);
});
