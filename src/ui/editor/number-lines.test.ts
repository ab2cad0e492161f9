import { expect, test } from 'vitest';
import { numberLines } from './number-lines.ts';

test.each([
  ['FOR I=1 TO 3\n  PRINT I\n\nNEXT', '10 FOR I=1 TO 3\n20   PRINT I\n\n30 NEXT'],
  ['10 A=1\nB=2\nC=3\n20 GOTO 10\nEND', '10 A=1\n13 B=2\n16 C=3\n20 GOTO 10\n30 END'],
  ['A=1\n1 B=2\nIF B THEN 1 ELSE 2\n2 ON ERROR GOTO 0', '10 A=1\n20 B=2\n30 IF B THEN 20 ELSE 40\n40 ON ERROR GOTO 0'],
  ['A=1\n0 B=2', '10 A=1\n20 B=2'],
])('%j is numbered so that it runs as it stands', (text, numbered) => {
  expect(numberLines(text.split('\n'))).toMatchObject({ text: numbered });
});

test('more lines than tens allow go in smaller steps', () => {
  expect(numberLines(Array(7000).fill('A=1')).text).toMatch(/^9 A=1\n18 A=1\n[^]*\n63000 A=1$/);
});

test.each([
  ['1 A=1\nGOTO 20\n2 END', 'There is no line 20'],
  ['2 A=1\n1 B=2\nEND', 'out of order'],
])('%j is left alone', (text, reason) => expect(numberLines(text.split('\n'))).toContain(reason));
