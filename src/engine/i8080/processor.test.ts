import { expect, test } from 'vitest';
import { Processor } from './processor.ts';
import { A, BC, DE, HL } from './registers.ts';

/** Runs hex bytes from address 0 to the HLT that follows them. */
function run(code: string) {
  const memory = new Uint8Array(0x10000).fill(0x76);
  memory.set(code.split(' ').map((byte) => parseInt(byte, 16)));
  const cpu = new Processor({ memory, store: (at, byte) => (memory[at] = byte), input: () => 0, output() {} });
  let states = 0;
  while (!cpu.isHalted) states += cpu.step();
  return { cpu, states };
}

// The flags are sign 80, zero 40, half carry 10, parity 04 and carry 01.
test.each([
  ['ADI carries from both halves', '3E 2E C6 F4', 0x22, 0x15],
  ['ACI adds the carry', '37 3E 7F CE 00', 0x80, 0x90],
  ['SUI of itself sets the half carry', '3E 3E D6 3E', 0x00, 0x54],
  ['SBI borrows', '37 3E 00 DE 01', 0xfe, 0x81],
  ['CPI leaves A', '3E 02 FE 05', 0x02, 0x81],
  ['ANI takes the half carry from bit 3', '37 3E F8 E6 07', 0x00, 0x54],
  ['XRI and ORI clear the carries', '37 3E 0F EE FF F6 01', 0xf1, 0x80],
  ['INR keeps the carry', '37 3E FF 3C', 0x00, 0x55],
  ['DCR of zero', '3E 00 3D', 0xff, 0x84],
  ['DAA corrects both digits', '3E 9B 27', 0x01, 0x11],
  ['RLC and RAL', '3E 81 07 17', 0x07, 0x00],
  ['RRC and RAR', '3E 02 37 1F 0F', 0xc0, 0x01],
  ['CMA and CMC', '3E 51 2F 3F', 0xae, 0x01],
])('%s', (_, code, a, flags) => {
  const { cpu } = run(code);
  expect([cpu.bytes[A], cpu.flags]).toEqual([a, flags]);
});

test('the flags byte has its fixed bits on the stack', () => {
  expect(run('01 FF FF C5 F1 F5 C1').cpu.pair(BC)).toBe(0xffd7);
});

test('words wrap round the end of memory', () => {
  const { cpu } = run('21 34 12 22 FF FF EB 2A FF FF 29');
  expect([cpu.pair(DE), cpu.pair(HL)]).toEqual([0x1234, 0x2468]);
});

test('a conditional call and return take longer when taken', () => {
  // XRA A; CNZ 8; CZ 8; HLT; RNZ; RZ
  expect(run('AF C4 08 00 CC 08 00 76 C0 C8').states).toBe(4 + 11 + 17 + 5 + 11 + 7);
});
