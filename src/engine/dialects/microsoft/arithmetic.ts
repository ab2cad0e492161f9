import type { Compiler } from '../../compiler/compiler.ts';
import type { Arithmetic, NumberCode } from '../../compiler/number-code.ts';
import { single, type Value } from '../../compiler/value.ts';
import { readSingle, writeSingle } from '../../numbers/mbf/layout.ts';
import { BELOW_ONE, GUARD_NUDGE, NUDGE, PLAIN_LEAST, PLAIN_MOST } from '../../numbers/mbf/single.ts';
import {
  absDouble,
  compareDouble,
  negateDouble,
  readDouble,
  signOfDouble,
  singleToDouble,
  writeDouble,
} from '../../numbers/mbf/wide.ts';
import { DOUBLE } from '../../numbers/types.ts';

/** Microsoft's singles are JavaScript numbers. Its doubles have 56 bits, and so are objects. */
export const MBF_CODE: NumberCode = {
  load: (c, type, address) => `${c.link(type === DOUBLE ? readDouble : readSingle)}(view,${address})`,
  store: (c, address, { type, code }) =>
    `${c.link(type === DOUBLE ? writeDouble : writeSingle)}(view,${address},${code});`,
  single: singleArithmetic,
  double: (c, _operator, _a, _b, exactly) => c.temporary(exactly),
  doubleConstant: (c, value) => c.link(value),
  widen(c, code) {
    const known = Number(code.replace(/^\((.*)\)$/, '$1'));
    return Number.isNaN(known) ? `${c.link(singleToDouble)}(${code})` : c.link(singleToDouble(known));
  },
  negateDouble: (c, code) => `${c.link(negateDouble)}(${code})`,
  absDouble: (c, code) => `${c.link(absDouble)}(${code})`,
  signOfDouble: (c, code) => `${c.link(signOfDouble)}(${code})`,
  comparable: (c, a, b) => [c.temporary(`${c.link(compareDouble)}(${a},${b})`), '0'],
};

/** IEEE's rounding, nudged to take ties away from zero, is Microsoft's but near the ends of the range and for a few sums. */
function singleArithmetic(c: Compiler, operator: Arithmetic, left: Value, right: Value, exactly: () => string): Value {
  const [a, b] = [left.code, right.code];
  const plain = c.temporary(`${a}${operator}${b}`);
  const result = c.temporary(`fround(${plain}${operator === '/' ? '' : `*${NUDGE}`})`);
  const doubts = [`!(abs(${result})>=${PLAIN_LEAST}&&abs(${result})<=${PLAIN_MOST})`];
  if (operator === '+' || operator === '-') {
    const nearTies = [
      `${result}!==fround(${plain}*${GUARD_NUDGE})`,
      `${result}===${a}*${BELOW_ONE}`,
      `${result}===${b}*${operator}${BELOW_ONE}`,
    ];
    doubts.push(`${result}!==${plain}&&(${nearTies.join('||')})`);
  }
  c.emit(`if(${doubts.join('||')})${result}=${plain}===0?0:+${exactly()};`);
  return single(result);
}
