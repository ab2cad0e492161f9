import { describe, expect, test } from 'vitest';
import { arithmetic } from '../compiler/arithmetic.ts';
import { Compiler } from '../compiler/compiler.ts';
import { Links } from '../compiler/links.ts';
import { single } from '../compiler/value.ts';
import { ISIS } from '../machines/isis.ts';
import { MBASIC_5 } from '../machines/mbasic5.ts';
import { singleFromBits } from '../numbers/bits.ts';
import { decodeSingle } from '../numbers/mbf/layout.ts';
import { silent } from '../numbers/warnings.ts';
import { Runtime } from '../runtime/runtime.ts';
import { WHOLE_LIMIT } from '../runtime/wholeness.ts';

/** Significands that make ties and near ties. */
const FRACTIONS = [0, 1, 2, 0x3f, 0x80, 0x81, 0x800, 0x7fff, 0x8001, 0x2aaaab, 0x400000, 0x400001, 0x7ffffe, 0x7fffff];

describe.each([
  ["Intel's", ISIS, [1, 2, 4, 252, 254], (exponent, fraction) => singleFromBits((exponent << 23) | fraction)],
  ["Microsoft's", MBASIC_5, [0, 1, 2, 4, 253, 255], (exponent, fraction) => decodeSingle((exponent << 24) | fraction)],
])('%s singles', (_, { dialect, system }, ends, compose) => {
  const rt = new Runtime({ write() {} }, {}, dialect, system);
  const { addSingle, multiplySingle, divideSingle, readSingle, writeSingle } = rt.numbers;
  const singles = (exponents) =>
    exponents
      .flatMap((exponent) => FRACTIONS.map((fraction) => compose(exponent, fraction)))
      .flatMap((size) => [size, 0 - size]);

  function compiled(write) {
    const links = new Links();
    const c = new Compiler(rt, 0, 0, links);
    c.emit(write(c));
    return links.buildCold(rt, `return(a,b)=>{${c.lines.join('')}}`, false)();
  }

  test.each([
    ['+', (a, b) => addSingle(a, b, silent)],
    ['-', (a, b) => addSingle(a, 0 - b, silent)],
    ['*', (a, b) => multiplySingle(a, b, silent)],
    ['/', (a, b) => divideSingle(a, b, silent)],
  ] as const)('the code for %s gives, and stores, what the exact routine gives', (operator, exactly) => {
    const run = compiled((c) => c.numberCode.store(c, '0', arithmetic(c, operator, single('a'), single('b'))));
    const right = singles([...ends, ...Array.from({ length: 61 }, (_, index) => 110 + index)]);
    const wrong = singles([140, ...ends]).flatMap((a) =>
      right.filter((b) => (run(a, b), readSingle(rt.memory.view, 0) !== exactly(a, b))).map((b) => [a, b]),
    );
    expect(wrong.slice(0, 5)).toEqual([]);
  });

  test('a whole number is loaded as it was stored', () => {
    const load = compiled((c) => `return ${c.numberCode.loadWhole(c, 0)};`);
    const wholes = [0, 1, -1, 2, -3, 255, 256, -65537, WHOLE_LIMIT - 1, -WHOLE_LIMIT];
    expect(wholes.map((whole) => (writeSingle(rt.memory.view, 0, whole), load()))).toEqual(wholes);
  });
});
