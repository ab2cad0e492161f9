import { expect, test } from 'vitest';
import { writeHex } from '../../src/engine/prom/intel-hex.ts';
import { writeObjectFile } from '../../src/engine/prom/object-file.ts';
import { useCommand } from './command.ts';

const basic80 = useCommand();
/** MOV H,B; MOV L,C; DAD H; RET */
const DOUBLER = [{ address: 0xe000, bytes: Uint8Array.of(0x60, 0x69, 0x29, 0xc9) }];

test.each([
  ['Intel HEX', writeHex(DOUBLER)],
  ['an object file', writeObjectFile('TWICE', { segments: DOUBLER })],
])('a USR routine loads from %s', (_, module) => {
  basic80.write('twice', module);
  basic80.write('p.bas', '10 DEF USR=0E000H:PRINT USR(21)');
  expect(basic80.run('--load twice --memory-top 0DFFFH p.bas')).toEqual({ status: 0, stdout: ' 42 \n', stderr: '' });
});

test('--memory-top shows in the sign-on', () => {
  expect(basic80.run('--memory-top 0xBFFF').stdout).toContain('9801 Bytes free');
});

test('a routine with a wrong checksum is refused', () => {
  basic80.write('bad.hex', writeHex(DOUBLER).replace('606929', '606928'));
  expect(basic80.run('--load bad.hex')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/bad\.hex: .*checksum/),
  });
});

test('a PROM made by baprom runs by PRUN, and on RMX/80 at the start', () => {
  basic80.write('p.bas', '10 POKE 0E000H,0:PRINT CHR$(PEEK(0E000H));"ROM"');
  basic80.write('p.hex', basic80.run('baprom p.bas 0E000H').stdout);
  expect(basic80.run('--prom p.hex', 'PRUN 0E000H').stdout).toContain('\n1ROM\nOk\n');
  expect(basic80.run('--machine rmx --prom p.hex --start 0E000H').stdout).toMatch(/^RMX\/80[^]*\n1ROM\nOk\n$/);
});

test("a PROM in BASIC's own memory is refused", () => {
  basic80.write('p.hex', writeHex([{ address: 0x9942, bytes: Uint8Array.of(1) }]));
  expect(basic80.run('--prom p.hex')).toMatchObject({ status: 2, stderr: expect.stringContaining('cannot lie there') });
});

test('the printer and the punch go to files, or are said to be lost', () => {
  basic80.write('p.bas', '10 OPEN "O",1,":LP:":PRINT#1,"PAPER"\n20 OPEN "O",2,":TP:":PRINT#2,"TAPE"');
  basic80.run('--printer lp --punch tp p.bas');
  expect([basic80.read('lp'), basic80.read('tp')]).toEqual(['PAPER\r\n', expect.stringMatching(/^\0+TAPE\r\n\0+$/)]);
  expect(basic80.run('p.bas').stderr).toContain('--printer FILE');
});

test('ports give the values named, and OUT is logged', () => {
  basic80.write('p.bas', '10 WAIT 0,2:OUT 7,INP(0)+INP(1):OUT 0,INP(9)');
  basic80.run('--input-port 0=0,1,3 --input-port 1=10H --port-log out p.bas');
  expect(basic80.read('out')).toBe('7,19\n0,0\n');
});

test('on RMX/80, :L1: reads and writes files', () => {
  basic80.write('in', 'PING\r\n');
  basic80.write('p.bas', '10 OPEN "I",1,":L1:":INPUT#1,A$:CLOSE\n20 OPEN "O",1,":L1:":PRINT#1,A$;"!"');
  basic80.run('--machine rmx --l1-in in --l1-out out p.bas');
  expect(basic80.read('out')).toBe('PING!\r\n');
});
