import { expect, it } from 'vitest';
import { toBytes } from '../../engine/bytes.ts';
import { Machine } from '../../engine/machine.ts';
import { editLines } from '../../engine/worker/edit-lines.ts';
import { byNumber } from '../../engine/analysis/syntax/line.ts';
import { Draft } from './draft.ts';
import { needsVariables, TypedLines } from './typed-lines.ts';

function setUp(listing: string) {
  const machine = new Machine({ write: () => undefined });
  const type = (keys: string) => {
    machine.press(toBytes(keys));
    machine.run(20);
  };
  machine.setProgram(listing);
  type('');
  const draft = new Draft(listing, byNumber(listing));
  const send = () =>
    draft.send(async (edits) => {
      editLines(machine, edits, false);
      return machine.listing();
    });
  return { machine, draft, type, send };
}

it('loses neither of two changes that cross on the way', async () => {
  const { machine, draft, type, send } = setUp('10 A=1');
  type('20 B=2\r');
  draft.text = '10 a=5';
  await send();
  expect(machine.listing()).toBe('10 A=5\n20 B=2');
  expect(draft.text).toBe('10 a=5\n20 B=2');
});

it('takes the echo of an edit for no change while the person types on', async () => {
  const { draft, send } = setUp('10 A=1');
  draft.text = '10 A=12';
  const answered = send();
  draft.text = '10 A=123';
  await answered;
  expect(draft.text).toBe('10 A=123');
  expect(draft.unsent).toMatchObject([{ number: 10, text: 'A=123' }]);
});

it('keeps an edit that a busy machine refused', async () => {
  const { machine, draft, type, send } = setUp('10 INPUT A');
  type('RUN\r');
  draft.text = '10 INPUT B';
  await send();
  expect(machine.state).toBe('input');
  type('1\r');
  await send();
  expect(machine.listing()).toBe('10 INPUT B');
});

it('keeps the variables for a change of spelling, and a half-typed console line for a real one', async () => {
  const { machine, draft, type, send } = setUp('10 A=1');
  type('RUN\r30 C');
  draft.text = '10 a=01\nnote';
  await send();
  expect(machine.inspect().scalars).toHaveLength(1);
  draft.text = '10 A=2';
  await send();
  type('=3\r');
  expect(machine.listing()).toBe('10 A=2\n30 C=3');
});

it('leaves the program as it was if the edits do not fit', async () => {
  const { machine, draft, send } = setUp('1 END');
  draft.text = Array.from({ length: 120 }, (_, i) => `${i + 1} REM ${'X'.repeat(240)}`).join('\n');
  await expect(send()).rejects.toThrow('Out of memory');
  expect(machine.listing()).toBe('1 END');
  expect(draft.unsent).toHaveLength(120);
});

it('knows the console lines that need the variables', () => {
  const typed = new TypedLines();
  const lines = [...typed.take('RU\x03con'), ...typed.take('x\x7ft\r?A\rPRINT 1:RUN\rLIST\r')];
  expect(lines).toEqual(['cont', '?A', 'PRINT 1:RUN', 'LIST']);
  expect(lines.map(needsVariables)).toEqual([true, true, false, false]);
});

it('knows a line that was recalled, or typed out of order', () => {
  const typed = new TypedLines();
  typed.noteCommand('RUN');
  typed.takeCursorKey('up');
  expect(typed.take('\rRINT I')).toEqual(['RUN']);
  typed.takeCursorKey('home');
  expect(typed.take('P\r')).toEqual(['PRINT I']);
});
