import { expect, test } from 'vitest';
import { assemble } from './assemble.ts';
import { disassemble, disassembleAround } from './disassemble.ts';

const memoryWith = (address: number, bytes: ArrayLike<number>) => {
  const memory = new Uint8Array(0x10000);
  memory.set(bytes, address);
  return memory;
};

test('each of the 244 opcodes assembles back to its bytes, and the other 12 are marked', () => {
  const all = Array.from({ length: 256 }, (_, opcode) => disassemble(memoryWith(0, [opcode, 0xa5, 0xe0]), 0));
  const marked = all.filter(({ text }) => text.startsWith('*'));
  expect(marked.map(({ text }) => text)).toEqual([
    ...Array(7).fill('*NOP'),
    '*JMP 0E0A5H',
    '*RET',
    ...Array(3).fill('*CALL 0E0A5H'),
  ]);
  for (const { text, bytes } of all.filter((each) => !marked.includes(each))) {
    expect([...assemble(text, { top: 0 }).segments[0].bytes], text).toEqual(bytes);
  }
});

test('an instruction wraps round the end of memory', () => {
  const memory = memoryWith(0, [0x34, 0x12]).fill(0x31, 0xffff);
  expect(disassemble(memory, 0xffff).text).toBe('LXI SP,1234H');
});

test('the instructions around an address are in step with it and with the labels', () => {
  const { segments, labels } = assemble('ORG 100H\nDB 21H\nGo: MVI B,3\nLoop: DCR B\nJNZ Loop\nRET', { top: 0 });
  const listing = disassembleAround(memoryWith(0x100, segments[0].bytes), 0x104, { before: 2, after: 1 }, labels);
  expect(listing.map(({ label, text }) => (label ? `${label}: ${text}` : text))).toEqual([
    'Go: MVI B,03H',
    'Loop: DCR B',
    'JNZ Loop',
    'RET',
  ]);
});
