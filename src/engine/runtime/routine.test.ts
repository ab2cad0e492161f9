import { expect, test } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';
import { toText } from '../bytes.ts';
import type { Host, MachineOptions } from '../host.ts';

/** A machine whose program prints USR(65), for a routine of hex bytes at 0E000H. */
function start(code: string, host: Partial<Host> = {}, options: MachineOptions = {}) {
  const details: (string | undefined)[] = [];
  const basic = new TestConsole(options, { ...host, onEvent: (e) => e.type === 'error' && details.push(e.detail) });
  const pokes = code.split(' ').map((byte, i) => `POKE 0E000H+${i},0${byte}H\n`);
  basic.type(`CLEAR 100,0DFFFH\n${pokes.join('')}10 DEFUSR=0E000H:PRINT USR(65)\n`);
  return { basic, details };
}

test.each([
  ['76', 'HLT at E000H'],
  ['C3 00 20', 'empty memory at 2000H'],
  ['C3 00 F9', 'F900H, where the monitor has no entry point'],
  ['0E 63 CD 40 00', "ISIS-II's error 18"],
])('%s stops with its cause, and the program is kept', (code, cause) => {
  const { basic, details } = start(code);
  expect(basic.type('RUN\nLIST\n')).toMatch(/Illegal function call in 10\r\n[^]*10 DEFUSR/);
  expect(details).toEqual([expect.stringContaining(cause)]);
});

test('CONTROL-C stops a runaway', () => {
  const { basic } = start('C3 00 E0');
  expect(basic.type('RUN\n', 20)).toBe('RUN\r\n');
  expect(basic.press('{^C}')).toBe('^C\r\nBreak in 10\r\nOk\r\n');
});

test('the monitor prints, and reads a key once one is pressed', () => {
  let paper = '';
  // CALL LO; wait: CALL CSTS; ORA A; JZ wait; CALL CI; MOV L,A; MVI H,0; RET
  const code = 'CD 0F F8 CD 12 F8 B7 CA 03 E0 CD 03 F8 6F 26 00 C9';
  const { basic } = start(code, { printer: (bytes) => (paper += toText(bytes)) });
  expect([basic.type('RUN\n', 20), paper]).toEqual(['RUN\r\n', 'A']);
  expect(basic.press('Z')).toBe(' 90 \r\nOk\r\n');
});

test('IN and OUT reach the ports', () => {
  const sent: number[][] = [];
  const { basic } = start('DB 07 D3 09 C9', {
    ports: { input: (port) => port * 2, output: (...pair) => sent.push(pair) },
  });
  basic.type('RUN\n');
  expect(sent).toEqual([[9, 14]]);
});

test('a PROM cannot be written', () => {
  // LXI H,0F000H; MOV M,C; MOV L,M; MVI H,0; RET
  const { basic } = start('21 00 F0 71 6E 26 00 C9', {}, { proms: [{ address: 0xf000, bytes: Uint8Array.of(7) }] });
  expect(basic.type('RUN\n')).toBe('RUN\r\n 7 \r\nOk\r\n');
});
