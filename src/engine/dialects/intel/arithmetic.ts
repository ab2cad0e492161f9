import type { Compiler } from '../../compiler/compiler.ts';
import type { Arithmetic, NumberCode } from '../../compiler/number-code.ts';
import { constant, single, type Value } from '../../compiler/value.ts';
import { singleBits, singles, singleWords } from '../../numbers/bits.ts';
import { held, mendProduct, mendSum, words } from '../../numbers/ieee/double-shortcuts.ts';
import { MAX_DOUBLE, MIN_DOUBLE, MIN_SINGLE } from '../../numbers/ieee/range.ts';
import { residue } from '../../numbers/ieee/residue.ts';
import { TOP_BINADE } from '../../numbers/ieee/single.ts';
import { DOUBLE, SINGLE } from '../../numbers/types.ts';

const EXPONENT_BITS = 0x7f800000;
const LEAST_PLAIN = singleBits(2 * MIN_SINGLE);
const ACCESSORS = { [SINGLE]: 'Float32', [DOUBLE]: 'Float64' };

/** Intel's singles and doubles are both JavaScript numbers, and lie in memory as a DataView puts them. */
export const IEEE_CODE: NumberCode = {
  load: (_, type, address) => `view.get${ACCESSORS[type]}(${address},true)`,
  loadWhole: (_, address) => `view.getFloat32(${address},true)|0`,
  store: (_, address, { type, code }) =>
    `view.set${ACCESSORS[type === DOUBLE ? DOUBLE : SINGLE]}(${address},${code},true);`,
  single: singleArithmetic,
  double: doubleArithmetic,
  doubleConstant: (_, value) => constant(SINGLE, value as number).code,
  widen: (_, code) => code,
  negateDouble: (_, code) => `0-${code}`,
  absDouble: (_, code) => `abs(${code})`,
  signOfDouble: (_, code) => code,
  comparable: (_, a, b) => [a, b],
};

/** IEEE gives the original's answer except near the ends of the range, and for a sum just below a power of two. */
function singleArithmetic(c: Compiler, operator: Arithmetic, left: Value, right: Value, exactly: () => string): Value {
  const [a, b] = [left.code, right.code];
  const result = c.temporary(`fround(${a}${operator}${b})`);
  // Its bits tell soonest.
  const bits = c.temporary(`(${c.link(singles)}[0]=${result},${c.link(singleWords)}[0])`);
  const doubts = [`(${bits}&${EXPONENT_BITS})-${LEAST_PLAIN}>>>0>=${singleBits(TOP_BINADE) - LEAST_PLAIN}`];
  if (operator === '+' || operator === '-') doubts.push(`${bits}+1<<9===0`);
  const unlessZero = operator === '/' ? '' : `${a}${operator}${b}===0?0:`;
  c.emit(`if(${doubts.join('||')})${result}=${unlessZero}+${exactly()};`);
  return single(result);
}

function doubleArithmetic(c: Compiler, operator: Arithmetic, a: string, b: string, exactly: string): string {
  if (!c.hot) return c.temporary(exactly);
  const result = c.temporary(`${a}${operator}${b}`);
  const numbers = c.link(held);
  const hold = `${numbers}[0]=${a};${numbers}[1]=${operator === '-' ? '-' : ''}${b};`;
  if (operator === '+' || operator === '-') {
    c.emit(`${hold}${numbers}[2]=${result};if(${c.apply(mendSum, 'warn')})${result}=${numbers}[2];`);
    return result;
  }
  const isInRange = [a, b, result].map((number) => `abs(${number})>${MIN_DOUBLE}&&`).join('');
  const bits = c.link(words);
  // Only bits among a product's last 40 can be overlooked, and a factor that ends in 40 zeros leaves none.
  const mayDiffer = `(${bits}[2]|${bits}[3]<<24)&&!(imul(${bits}[0],${bits}[2])&0x3f3f3f3f)`;
  c.emit(`if(${isInRange}abs(${result})<=${MAX_DOUBLE}){${c.link(residue)}.present=true;`);
  if (operator === '*') c.emit(`${hold}if(${mayDiffer}&&${c.apply(mendProduct, 'warn')})${result}=${numbers}[2];`);
  c.emit(`}else ${result}=+${exactly};`);
  return result;
}
