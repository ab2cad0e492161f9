import { expect, test } from 'vitest';
import { PLAIN, withPlainPrompts } from './attributes.ts';

test.each([
  ['command', [], 'RED\r\nOk\r\n', 'RED\r\n|Ok\r\n|'],
  ['command', [], '^C\r\nBreak in 10\r\nOk\r\n', '^C\r\n|Break in 10\r\nOk\r\n|'],
  ['editing', ['error'], 'RED\r\nSyntax error in 10\r\nOk\r\n10 ', 'RED\r\n|Syntax error in 10\r\nOk\r\n10 |'],
  ['command', [], 'O', '|O|'],
  ['system', [], '-', '|-|'],
  ['running', ['programStarted'], 'Ok\r\nRUN\r\nRED', '|Ok\r\nRUN\r\nRED'],
  ['running', [], 'Ok\r\nRED', 'Ok\r\nRED'],
  ['input', [], 'NAME? ', 'NAME? '],
])('in the state %s after %j, colours end at the bars of %j', (state, types, text, expected) => {
  const report = { status: { state }, events: types.map((type) => ({ type })) };
  expect(withPlainPrompts(text, report).replaceAll(PLAIN, '|')).toBe(expected);
});
