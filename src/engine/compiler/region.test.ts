import { afterEach, expect, test, vi } from 'vitest';
import { TestConsole } from '../../../test/support/console.ts';
import { Dice } from '../../../tools/compare-programs/dice.ts';
import { KINDS_BY_MACHINE } from '../../../tools/compare-programs/kinds.ts';
import { KINDS } from '../../../tools/compare-programs/scripts.ts';
import { Links } from './links.ts';

afterEach(() => vi.restoreAllMocks());

const SEEDS = Number(process.env.BASIC80_REGION_SEEDS ?? 150);

test.each(['expressions', 'control', 'strings', 'tangles'])('regions print what cold code prints: %s', (kind) => {
  const regions = vi.spyOn(Links.prototype, 'buildHot');
  for (let seed = 1; seed <= SEEDS; seed++) {
    const keys = `${KINDS[kind](new Dice(seed)).join('\r')}\r`;
    const cold = new TestConsole({ heatThreshold: Infinity });
    const expected = cold.typeRaw(keys, 500);
    if (cold.machine.state === 'running') continue;
    expect(new TestConsole({ heatThreshold: 1 + (seed % 4) }).typeRaw(keys), `seed ${seed}`).toBe(expected);
  }
  expect(regions.mock.calls.length).toBeGreaterThan(SEEDS / 10);
});

test.each([
  ['isis', 'nests'],
  ['mbasic5', 'nests'],
  ['mbasic5', 'whileLoops'],
  ['mbasic5', 'strings'],
  ['mbasic4', 'nests'],
  ['mbasic4', 'looseLoops'],
] as const)('regions hold frames and strings as cold code does on %s: %s', (model, kind) => {
  const regions = vi.spyOn(Links.prototype, 'buildHot');
  for (let seed = 1; seed <= SEEDS / 4; seed++) {
    const keys = `${KINDS_BY_MACHINE[model][kind](new Dice(seed)).join('\r')}\r`;
    const cold = new TestConsole({ model, heatThreshold: Infinity });
    const expected = cold.typeRaw(keys, 500);
    if (cold.machine.state === 'running') continue;
    expect(new TestConsole({ model, heatThreshold: 1 + (seed % 9) }).typeRaw(keys), `seed ${seed}`).toBe(expected);
  }
  expect(regions).toHaveBeenCalled();
});

test.each([
  ['DEFINT', '20 DEFINT A:A=1.5:S=S+A:DEFSNG A:A=1.5:S=S+A', 70000],
  ['a POKE into a variable', '20 A%=0:POKE VARPTR(A%),2:S=S+A%', 40000],
  ['a POKE into a literal', '5 A$="0"\n20 POKE 994AH,48+I MOD 2:S=S+VAL(A$)', 10000],
  [
    'a POKE into an operator',
    '5 GOTO 10\n6 S=S+2:RETURN\n20 POKE 9953H,0F2H:GOSUB 6:GOSUB 6:POKE 9953H,0F3H:GOSUB 6',
    40000,
  ],
  ['ERASE', '20 A(1)=1:S=S+A(1):ERASE A', 20000],
])('%s in a loop takes effect without compiling on every pass', (_, lines, sum) => {
  const compilations = [vi.spyOn(Links.prototype, 'buildCold'), vi.spyOn(Links.prototype, 'buildHot')];
  expect(new TestConsole().type(`10 FOR I=1 TO 20000\n${lines}\n30 NEXT:PRINT S\nRUN\n`)).toContain(
    `RUN\r\n ${sum} \r\n`,
  );
  expect(compilations.flatMap((spy) => spy.mock.calls).length).toBeLessThan(100);
});

test("generated code holds none of a program's text", () => {
  const builds = [vi.spyOn(Links.prototype, 'buildCold'), vi.spyOn(Links.prototype, 'buildHot')];
  const program =
    '10 FOR I=1 TO 9:READ ZEBRA$:RESTORE:PRINT USING "ZEBRA!";"ZEBRA":NEXT:INPUT "ZEBRA";A:DATA ZEBRA:REM ZEBRA';
  expect(new TestConsole({ heatThreshold: 1 }).type(`${program}\nRUN\n1\n`)).toContain('ZEBRAZ\r\nZEBRA? 1');
  for (const spy of builds) expect(spy.mock.calls.map(([, body]) => body).join()).toMatch(/^(?![^]*ZEBRA)[^]+$/);
});

test.each([
  ['brackets', `1 A=${'('.repeat(120)}1${')'.repeat(120)}:PRINT A`, ' 1 '],
  [
    'functions that double their calls',
    [
      '1 DEF FNA=1',
      ...[...'BCDEFGHIJKLMPQRSTUVWXYZ'].map(
        (f, i, all) => `${i + 2} DEF FN${f}=FN${all[i - 1] ?? 'A'}+FN${all[i - 1] ?? 'A'}`,
      ),
      '99 PRINT FNZ',
    ].join('\n'),
    'Out of memory in 99',
  ],
])('deep nesting of %s ends in a result or a BASIC error', (_, program, expected) => {
  expect(new TestConsole().type(`${program}\nRUN\n`)).toContain(`RUN\r\n${expected}\r\n`);
});
