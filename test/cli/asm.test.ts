import { expect, test } from 'vitest';
import { useCommand } from './command.ts';

const basic80 = useCommand();
const TWICE = 'TWICE: MOV H,B\n MOV L,C\n DAD H\n RET\n END TWICE\n';

test('it prints Intel HEX, whatever the encoding of the source', () => {
  basic80.write('t.asm', Buffer.from(`\ufeff; Doubles\r\n ORG 0E000H\r\n${TWICE}`, 'utf16le'));
  const stdout = ':04E00000606929C961\r\n:00E000011F\r\n';
  expect(basic80.run('asm t.asm')).toEqual({ status: 0, stdout, stderr: '' });
  basic80.write('c.asm', ` CSEG\n${TWICE}`);
  expect(basic80.run('asm c.asm --origin 0E000H').stdout).toBe(stdout);
  expect(basic80.run('asm c.asm --memory-top 0E0FFH').stdout).toBe(stdout);
});

test('--data gives the start of a program', () => {
  basic80.write('t.asm', TWICE);
  basic80.write('p.bas', `${basic80.run('asm --data t.asm').stdout}900 PRINT USR(21)\n`);
  expect(basic80.run('p.bas').stdout).toBe(' 42 \n');
});

test.each([
  ['mbasic5', 'CLEAR ,&HFD', ''],
  ['mbasic4', '/M:&HDD', expect.stringContaining('cannot set the top of memory')],
])('--data follows --machine %s', (machine, guard, stderr) => {
  basic80.write('t.asm', ' INR M\n RET\n');
  const loader = basic80.run(`asm --data --machine ${machine} t.asm`);
  expect(loader).toMatchObject({ stdout: expect.stringContaining(guard), stderr });
  basic80.write('p.bas', `${loader.stdout}900 PRINT USR(41)\n`);
  expect(basic80.run(`--machine ${machine} p.bas`).stdout).toBe(' 42 \n');
});

test('errors name the file and the line, and nothing is printed', () => {
  basic80.write('bad.asm', ' NOP\n JMP AWAY\n EXTRN X\n');
  const { status, stdout, stderr } = basic80.run('asm bad.asm');
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^bad.asm:2: AWAY is not defined.\nbad.asm:3: EXTRN is not supported.*\n$/);
  expect(basic80.run('asm none.asm')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('none.asm: no such'),
  });
});
