import { describe, expect, test } from 'vitest';
import { MODELS, TestConsole } from '../../../../test/support/console.ts';
import { targetOf } from '../../../engine/machines/assembly-target.ts';
import BITS from '../../../storage/examples/bits.asm?raw';
import { rememberSource, sourcesIn } from '../../processor/sources.ts';
import { placeCode, segmentsToLoad } from './place-code.ts';
import { withLoader } from './with-loader.ts';

const USE = 'FOR I=1 TO 400:A$=STR$(I)+"ABCDEFGH":NEXT:N=255:PRINT USR(N);USR(0);USR(-1)';
const COUNTS = 'RUN\r\n 8  0  16 \r\nOk\r\n';

describe.each(Object.keys(MODELS))('on %s', (model) => {
  const target = targetOf(MODELS[model], []);
  const code = placeCode(BITS, target.codeTop);

  test('the example works from memory, while strings come and go', () => {
    const basic = new TestConsole({ model });
    basic.machine.loadSegments(segmentsToLoad(code));
    basic.settle();
    basic.type(`10 DEF USR=${target.spell(code.entry)}\n20 ${USE}\n`);
    expect(basic.type('RUN\n')).toBe(COUNTS);
  });

  test('it works from DATA too, and a second loader replaces the first', () => {
    const { dialect } = MODELS[model];
    const basic = new TestConsole({ model });
    basic.machine.setProgram(withLoader(dialect, `10 ${USE}`, placeCode('RET', target.codeTop), target).text);
    const { text, replacesOld } = withLoader(dialect, basic.machine.listing(), code, target);
    expect([replacesOld, text.match(/DEF USR/g).length]).toEqual([true, 1]);
    basic.machine.setProgram(text);
    expect(basic.type('RUN\n')).toBe(COUNTS);
  });
});

const target = targetOf(MODELS.isis, []);
const add = (program, source = 'RET') =>
  withLoader(MODELS.isis.dialect, program, placeCode(source, target.codeTop), target);

test('a loader takes tens if it can, then ones, and only then renumbers the program', () => {
  expect(add('').text).toMatch(/^10 REM .*\n20 CLEAR 100,0F5FFH\n[^]*\n50 DEF USR=0F600H$/);
  expect(add('10 GOTO 10').text).toMatch(/\n5 DEF USR=0F600H\n10 GOTO 10$/);
  expect(add('5 GOTO 7\n7 END').text).toMatch(/\n5 DEF USR=0F600H\n100 GOTO 110\n110 END$/);
  expect(add('5 GOTO 100')).toContain('There is no line 100');
});

test("the program's own DATA and DEF USR outlast a new loader", () => {
  const own = '100 DATA 1,2\n110 DEF USR=5';
  expect(add(add(own).text, 'NOP\nRET').text).toBe(add(own, 'NOP\nRET').text);
});

test("a program that would READ the code's bytes for its own is noticed", () => {
  const programs = ['10 RESTORE:READ A', '10 CLEAR 500:READ A', '10 RESTORE 10:READ A', '10 CLEAR 500'];
  expect(programs.map((program) => add(program).rereadsCode)).toEqual([true, true, false, false]);
});

test('code keeps clear of PROMs and of other sources, and BASIC of what DS holds free', () => {
  expect(placeCode('RET', targetOf(MODELS.isis, [{ address: 0xe000, bytes: [1] }]).codeTop).entry).toBe(0xdf00);
  const first = placeCode('RET', target.codeTop);
  const second = placeCode('DS 300\nRET', target.codeTop, [first]);
  expect(second.lowest).toBe(0xf400);
  const { machine } = new TestConsole();
  machine.loadSegments(segmentsToLoad(second));
  expect(machine.consoleSetup().memoryTop).toBe(0xf3ff);
});

test('labels come from the version of a source that is in memory', () => {
  const [old, edited] = ['OLD: MVI A,1\nRET', 'NEW: MVI A,2\nRET'].map((source) => placeCode(source, target.codeTop));
  for (const assembly of [old, edited]) rememberSource({ id: 1, assembly });
  const memory = new Uint8Array(0x10000);
  expect(sourcesIn(memory)).toEqual([]);
  memory.set(old.segments[0].bytes, old.entry);
  expect(sourcesIn(memory).map(({ assembly }) => assembly.labels[0].name)).toEqual(['OLD']);
});
