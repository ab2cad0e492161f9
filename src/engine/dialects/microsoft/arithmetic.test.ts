import { expect, test } from 'vitest';
import { arithmetic } from '../../compiler/arithmetic.ts';
import { Compiler } from '../../compiler/compiler.ts';
import { Links } from '../../compiler/links.ts';
import { single } from '../../compiler/value.ts';
import { MBASIC_5 } from '../../machines/mbasic5.ts';
import { decodeSingle } from '../../numbers/mbf/layout.ts';
import { silent } from '../../numbers/warnings.ts';
import { Runtime } from '../../runtime/runtime.ts';

const rt = new Runtime({ write() {} }, {}, MBASIC_5.dialect, MBASIC_5.system);
const { addSingle, multiplySingle, divideSingle, readSingle } = rt.numbers;

/** Significands that make ties and near ties. */
const FRACTIONS = [0, 1, 2, 0x3f, 0x80, 0x81, 0x800, 0x7fff, 0x8001, 0x2aaaab, 0x400000, 0x400001, 0x7ffffe, 0x7fffff];
const singles = (exponents: number[]) =>
  exponents.flatMap((exponent) =>
    FRACTIONS.flatMap((fraction) => [0, 0x800000].map((sign) => decodeSingle((exponent << 24) | sign | fraction))),
  );
const ENDS = [0, 1, 2, 4, 253, 255];

test.each([
  ['+', (a, b) => addSingle(a, b, silent)],
  ['-', (a, b) => addSingle(a, 0 - b, silent)],
  ['*', (a, b) => multiplySingle(a, b, silent)],
  ['/', (a, b) => divideSingle(a, b, silent)],
] as const)('the code for %s gives, and stores, what the exact routine gives', (operator, exactly) => {
  const links = new Links();
  const c = new Compiler(rt, 0, 0, links);
  c.emit(c.numberCode.store(c, '0', arithmetic(c, operator, single('a'), single('b'))));
  const run = links.buildCold<() => (a: number, b: number) => void>(rt, `return(a,b)=>{${c.lines.join('')}}`, false)();
  const right = singles([...ENDS, ...Array.from({ length: 61 }, (_, index) => 110 + index)]);
  const wrong = singles([140, ...ENDS]).flatMap((a) =>
    right.filter((b) => (run(a, b), readSingle(rt.memory.view, 0) !== exactly(a, b))).map((b) => [a, b]),
  );
  expect(wrong.slice(0, 5)).toEqual([]);
});
