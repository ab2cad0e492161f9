import { expect, test } from 'vitest';
import { toBytes } from '../bytes.ts';
import { FittedTerminal } from './fitted-terminal.ts';

function shown(...pieces: string[]) {
  const terminal = new FittedTerminal('h19');
  return pieces.map((piece) => terminal.filter(toBytes(piece))).join('');
}

test.each(['Ok\r\n', 'Break in 20\r\nOk\r\n'])('graphics end before %j, even if it comes by itself', (ending) => {
  const whole = shown(`\x1bFk\r\n${ending}`);
  expect(whole).toMatch(/↓[^]*Ok/);
  expect(shown('\x1bFk\r\n', '', ending)).toBe(whole);
});
