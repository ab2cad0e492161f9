import { expect, test } from 'vitest';
import { MODELS, TestConsole } from '../../../test/support/console.ts';
import { assemble } from '../assembler/assemble.ts';
import { A, CARRY, ZERO } from '../i8080/registers.ts';

const ORIGIN = 0xe000;
const NESTED = 'MVI A,0FFH\nCALL INNER\nNOP\nRET\nINNER: ADI 1\nRET';

function start(source, program = '20 X=USR(1)\n30 PRINT "DONE"\n', model = 'isis') {
  const basic = new TestConsole({ model, comforts: true });
  const { machine } = basic;
  machine.loadSegments(assemble(source, { top: 0xffff, origin: ORIGIN }).segments);
  basic.type(`10 DEF USR=${ORIGIN - 0x10000}\n${program}`);
  let printed = '';
  /** Where it is held: a line, or `+n` for a place in the routine. */
  const resume = (how) => {
    machine.resume(how);
    printed += basic.settle();
    const { line, processor } = machine.inspect();
    return processor ? `+${processor.pc - ORIGIN}` : line;
  };
  const follow = (hows) => hows.split(' ').map(resume).join(' ');
  return { basic, machine, follow, printed: () => printed };
}

test.each(Object.keys(MODELS))('on %s, Step goes into USR, through each instruction, and out', (model) => {
  const { machine, follow } = start(NESTED, undefined, model);
  expect(follow('step step step step step step')).toBe('10 20 +0 +2 +7 +9');
  const { line, processor } = machine.inspect();
  expect([line, processor.bytes[A], processor.flags & (ZERO | CARRY)]).toEqual([20, 0, ZERO | CARRY]);
  expect(follow('step step step')).toBe('+5 +6 30');
});

test("Step goes into 5.21's CALL", () => {
  const { follow } = start('NOP\nRET', '20 R=&HE000:CALL R\n30 END\n', 'mbasic5');
  expect(follow('step step step step step')).toBe('10 20 +0 +1 30');
});

test('Over passes a USR, and inside one a CALL', () => {
  expect(start(NESTED).follow('step step over')).toBe('10 20 30');
  expect(start(NESTED).follow('step step step over over over over')).toBe('10 20 +0 +2 +5 +6 30');
});

test('Over waits for a call made with the stack at the very top of memory', () => {
  expect(start('LXI SP,0\nCALL INNER\nHLT\nINNER: RET').follow('step step step over over')).toBe('10 20 +0 +3 +6');
});

test('out finishes the line, and Continue the program', () => {
  const { follow, printed } = start(NESTED, '20 X=USR(1)+USR(2)\n30 X=USR(3):PRINT "DONE"\n');
  expect(follow('step step step out step')).toBe('10 20 +0 30 +0');
  follow('continue');
  expect(printed()).toBe('DONE\r\nOk\r\n');
});

test("a step does all of a call of the system's", () => {
  const { follow, printed } = start("MVI C,'*'\nCALL 0F809H\nRET");
  expect(follow('step step step step step')).toBe('10 20 +0 +2 +5');
  expect(printed()).toBe('*');
});

test.each(['CONT', '?USR(0)'])('Step catches a routine that %s left looping', (command) => {
  const { basic, machine, follow } = start('L1: NOP\nJMP L1', '20 IF A=0 THEN STOP\n30 X=USR(1)\n');
  basic.type('RUN\n');
  basic.type(`${command}\n`, 5);
  expect(machine.inspect().processor).toBeUndefined();
  expect(follow('step step')).toMatch(/^(\+0 \+1|\+1 \+0)$/);
  expect(basic.press('{^C}')).toMatch(/Break.*\r\nOk/);
  expect(machine.inspect().processor).toBeUndefined();
});

test('a command typed there gives the routine up, and Continue starts its statement again', () => {
  const { basic, machine, follow, printed } = start(NESTED);
  follow('step step step step');
  expect(basic.press('?6*7\n')).toContain(' 42 ');
  expect(machine.inspect().processor).toBeUndefined();
  follow('continue');
  expect(printed()).toBe('DONE\r\nOk\r\n');
});
