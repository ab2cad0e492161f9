import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TestConsole } from '../../../../test/support/console.ts';
import { damaged, holds } from '../../../../test/support/property.ts';
import { toBytes, toText } from '../../bytes.ts';
import { MemoryDrives } from '../../files/memory-drives.ts';
import { decipher, encipher } from '../../program/cipher.ts';
import { ownerOf } from '../../program/other-dialects.ts';

function start(model, files: Record<string, Uint8Array> = {}) {
  const drives = new MemoryDrives([Object.entries(files).map(([name, data]) => ({ name, data, attributes: 0 }))]);
  const events = [];
  const printer = (bytes) => void events.push({ type: 'printed', text: toText(bytes) });
  const basic = new TestConsole(
    { model, heatThreshold: 2 },
    { drives, printer, onEvent: (event) => events.push(event) },
  );
  return { basic, machine: basic.machine, of: (type) => events.filter((event) => event.type === type) };
}

function imageOn(model, listing: string): Uint8Array {
  const { machine } = start(model);
  machine.setProgram(listing);
  return machine.programImage();
}

describe('a protected program', () => {
  const PROTECTED = encipher(imageOn('mbasic5', '10 PRINT 6*7\n20 REM A LONGER LINE THAT CAN GO\n30 REM SECRET'));

  test('is shown to no host, before or after a change', () => {
    const { basic, machine, of } = start('mbasic5', { 'P.BAS': PROTECTED });
    for (const line of ['RUN "P"', 'LLIST', 'EDIT 30', 'LIST', 'DELETE 20', 'RENUM']) {
      expect(basic.type(`${line}\n`)).not.toContain('SECRET');
      expect([machine.isProtected, machine.listing(), of('printed')]).toEqual([true, '', []]);
      expect(toText(machine.memorySnapshot()) + toText(machine.programImage())).not.toContain('SECRET');
    }
    basic.type('NEW\n');
    expect(machine.isProtected).toBe(false);
    expect(toText(machine.memorySnapshot())).not.toContain('SECRET');
    expect(ownerOf(of('programReplaced')[0].previous).isProtected).toBe(true);
  });

  test('goes through a host and comes back protected, and runs', () => {
    const first = start('mbasic5', { 'P.BAS': PROTECTED });
    first.basic.type('LOAD "P"\n');
    const { basic, machine } = start('mbasic5');
    machine.setProgram(first.machine.programImage());
    expect(basic.type('RUN\nLIST\n')).toBe('RUN\r\n 42 \r\nOk\r\nLIST\r\nIllegal function call\r\nOk\r\n');
  });

  test.each(['isis', 'mbasic4'])('is not opened by %s', (model) => {
    const { machine } = start(model);
    machine.setProgram(PROTECTED);
    expect(machine.listing()).toBe('');
  });

  test('deciphers to what was enciphered', () => {
    holds(
      fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), (bytes) => {
        const image = Uint8Array.of(0xff, ...bytes);
        expect(decipher(encipher(image))).toEqual(image);
      }),
      50,
    );
  });
});

test.each([
  ['isis', 'mbasic5'],
  ['mbasic5', 'mbasic4'],
  ['mbasic4', 'mbasic5'],
  ['mbasic5', 'isis'],
])('LOAD on %s names the machine of a file from %s, and says nothing of its own', (model, other) => {
  const { basic, of } = start(model, { 'A.BAS': imageOn(other, '10 A=1'), 'B.BAS': imageOn(model, '10 A=1') });
  basic.type('LOAD "B.BAS"\nLOAD "A.BAS"\n');
  expect(of('notice')).toEqual([{ type: 'notice', text: expect.stringContaining(`the machine ${other} to run it`) }]);
});

test("a statement of 5.21's ends 4.51, with a notice, and the host is offered the program", () => {
  const { basic, of } = start('mbasic4', { 'P.BAS': imageOn('mbasic5', '10 RANDOMIZE 1') });
  basic.type('RUN "P"\n');
  expect(of('notice').at(-1).text).toMatch(/^Line 10 holds a statement of another BASIC/);
  expect([of('basicEnded').length, of('programReplaced').length]).toEqual([1, 1]);
});

test('a chain of programs offers the host only the one that a person had entered', () => {
  const link = (next) => toBytes(`10 N=N+1:IF N<20 THEN CHAIN "${next}",,ALL\r\n20 PRINT N\r\n`);
  const { basic, of } = start('mbasic5', { 'A.BAS': link('B'), 'B.BAS': link('A') });
  expect(basic.type('10 CHAIN "A"\nRUN\n')).toContain('\r\n 20 \r\n');
  expect(of('programReplaced').map(({ previous }) => previous)).toEqual([imageOn('mbasic5', '10 CHAIN "A"')]);
  basic.type('5 REM MINE\nRUN\n');
  expect(of('programReplaced')).toHaveLength(2);
});

test.each(['mbasic5', 'mbasic4'])('any bytes loaded on %s give a result or an error, and BASIC goes on', (model) => {
  const listing =
    '10 DIM A$(3):FOR I=1 TO 3:A$(I)="X"+STR$(1.5#*I):NEXT\n20 COMMON I,A$():IF I THEN 40 ELSE PRINT &HFF\n40 PRINT FNA(2)';
  const sound = imageOn(model, listing);
  const anyBytes = fc.uint8Array({ maxLength: 300, size: 'max' });
  const image = fc.oneof(
    damaged(sound),
    anyBytes.map((bytes) => Uint8Array.of(0xff, ...bytes, 0, 0, 0)),
  );
  const text = damaged(toBytes(listing.replaceAll('\n', '\r\n')));
  const commands = [
    'LOAD "P"',
    'LIST',
    'RUN',
    'RENUM',
    'SAVE "Q",A',
    'MERGE "P"',
    'NEW',
    '1 DEF FNA(X)=X:CHAIN "P",,ALL',
    'RUN',
  ];
  const property = fc.property(fc.oneof(image, image.map(encipher), text, anyBytes), (data) => {
    const { basic, machine } = start(model, { 'P.BAS': data });
    for (const line of [...commands, 'NEW']) {
      machine.command(line);
      basic.settle(20);
    }
    machine.command('PRINT 6*7');
    expect(basic.settle(20)).toContain(' 42 ');
  });
  holds(property, 60);
});
