import type { Code, Compiler } from '../../compiler/compiler.ts';
import type { Arithmetic, NumberCode } from '../../compiler/number-code.ts';
import { knownValue, single, type Value } from '../../compiler/value.ts';
import { doubles, doubleWords, highWord } from '../../numbers/bits.ts';
import { encodeSingle, EXPONENT_OF_ONE, SCALES, TOPS } from '../../numbers/mbf/layout.ts';
import { NUDGE, PLAIN_LEAST, PLAIN_MOST } from '../../numbers/mbf/single.ts';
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
  load: (c, type, address) => (type === DOUBLE ? `${c.link(readDouble)}(view,${address})` : loadSingle(c, address)),
  loadWhole,
  store: (c, address, value) =>
    value.type === DOUBLE
      ? `${c.link(writeDouble)}(view,${address},${value.code});`
      : `view.setInt32(${address},${singleBitsCode(c, value)},true);`,
  single: singleArithmetic,
  double: (c, _operator, _a, _b, exactly) => c.temporary(exactly),
  doubleConstant: (c, value) => c.link(value),
  widen(c, code) {
    const known = knownValue({ code });
    return known === undefined ? `${c.link(singleToDouble)}(${code})` : c.link(singleToDouble(known));
  },
  negateDouble: (c, code) => `${c.link(negateDouble)}(${code})`,
  absDouble: (c, code) => `${c.link(absDouble)}(${code})`,
  signOfDouble: (c, code) => `${c.link(signOfDouble)}(${code})`,
  comparable: (c, a, b) => [c.temporary(`${c.link(compareDouble)}(${a},${b})`), '0'],
};

// These are written out, as V8 stops building calls into a large function, and then boxes their numbers.
function loadSingle(c: Compiler, address: Code): string {
  const bits = c.temporary(`view.getInt32(${address},true)`);
  return `(${bits}&8388607|8388608)*${c.link(SCALES)}[${bits}>>>23]`;
}

/** A zero's exponent byte shifts all its stray bits out. */
function loadWhole(c: Compiler, address: Code): string {
  const bits = c.temporary(`view.getInt32(${address},true)`);
  const sign = c.temporary(`${bits}<<8>>31`);
  return `((${bits}&8388607|8388608)>>${EXPONENT_OF_ONE + 23}-(${bits}>>>24)^${sign})-${sign}|0`;
}

function singleBitsCode(c: Compiler, value: Value): Code {
  const { code } = value;
  const known = knownValue(value);
  if (known !== undefined) return encodeSingle(known);
  const high = c.temporary(`(${c.link(doubles)}[0]=${code},${c.link(doubleWords)}[1])`);
  return `${c.link(TOPS)}[${high}>>>20]|(${high}&1048575)<<3|${c.link(doubleWords)}[0]>>>29`;
}

/** IEEE's rounding, nudged to take ties away from zero, is Microsoft's but near the ends of the range and for a few sums. */
function singleArithmetic(c: Compiler, operator: Arithmetic, left: Value, right: Value, exactly: () => string): Value {
  const plain = c.temporary(`${left.code}${operator}${right.code}`);
  const result = c.temporary(`fround(${plain}${operator === '/' ? '' : `*${NUDGE}`})`);
  const isSum = operator === '+' || operator === '-';
  const doubt = isSum ? doubtOfSum(c, plain) : `!(abs(${result})>=${PLAIN_LEAST}&&abs(${result})<=${PLAIN_MOST})`;
  c.emit(`if(${doubt})${result}=${plain}===0?0:+${exactly()};`);
  return single(result);
}

/** Whether a sum is out of the plain range, just below a power of two, or just short of a tie. Its bits tell soonest. */
function doubtOfSum(c: Compiler, sum: string): string {
  const words = c.link(doubleWords);
  const high = c.temporary(`(${c.link(doubles)}[0]=${sum},${words}[1]&2147483647)`);
  const [least, most] = [PLAIN_LEAST, PLAIN_MOST].map(highWord);
  return `${high}-${least}>>>0>=${most - least}||(${high}&1048575)===1048575||(${words}[0]&${0x1fc00000})===${0x0fc00000}`;
}
