import { expect, test } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';
import { assemble } from './assemble.ts';
import { dataLines } from './data-lines.ts';

const top = 0xf6be;
const spell = (address: number) => `${(address << 16) >> 16}`;
const linesFor = (source: string, options = {}) => dataLines(assemble(source, { top }), { top, spell, ...options });

test('the loader stores every segment, and keeps BASIC below them and what DS holds free', () => {
  const lines = linesFor(`ORG 0DFF0H
    DS 16
    TABLE: DB 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
    CSEG
    LXI H,TABLE
    DAD B
    MOV L,M
    MVI H,0
    RET`);
  expect(lines[1]).toBe(`20 CLEAR 100,${0xdfef - 0x10000}`);
  const basic = new TestConsole();
  basic.type(`${lines.join('\n')}\n900 PRINT CHR$(USR(0));CHR$(USR(25))\n`);
  expect(basic.type('RUN\n')).toBe('RUN\r\nAZ\r\nOk\r\n');
});

test('no loop crosses the change of sign at 8000H', () => {
  expect(linesFor('ORG 7FFFH\nDB 1,2', { firstLine: 1, step: 1, stringSpace: 50 }).slice(1)).toEqual([
    '2 CLEAR 50,32766',
    '3 FOR A!=32767 TO 32767:READ B%:POKE A!,B%:NEXT A!',
    '4 DATA 1',
    '5 FOR A!=-32768 TO -32768:READ B%:POKE A!,B%:NEXT A!',
    '6 DATA 2',
  ]);
});

test('no bytes need no loader', () => expect(linesFor('X EQU 1')).toEqual([]));
