import { addDouble, divideDouble, multiplyDouble } from '../numbers/arithmetic.ts';
import { held, productIsIeee, sumIsIeee } from '../numbers/double-shortcuts.ts';
import { residue } from '../numbers/residue.ts';
import { DOUBLE, MAX_DOUBLE, MIN_DOUBLE } from '../numbers/types.ts';
import type { Arithmetic } from './arithmetic.ts';
import type { Compiler } from './compiler.ts';
import type { Value } from './value.ts';

const ROUTINES = { '+': addDouble, '-': addDouble, '*': multiplyDouble, '/': divideDouble };

/** `asSingles` is the code for operands that turn out to be singles after all. */
export function doubleArithmetic(
  c: Compiler,
  operator: Arithmetic,
  left: Value,
  right: Value,
  asSingles: () => string,
): Value {
  const [a, b] = [left.code, operator === '-' ? `-${right.code}` : right.code];
  const exactly = c.apply(ROUTINES[operator], a, b, 'warn');
  const doubles = [left, right].filter(({ type }) => type === DOUBLE);
  if (doubles.every((value) => value.singleIf)) {
    const singleIf = doubles.map((value) => value.singleIf).join('&&');
    return { type: DOUBLE, code: c.temporary(`${singleIf}?${asSingles()}:${exactly}`), singleIf };
  }
  if (!c.hot) return { type: DOUBLE, code: c.temporary(exactly) };

  const result = c.temporary(`${a}${operator}${right.code}`);
  const ask = (proof: () => boolean, ...numbers: string[]): string =>
    `(${numbers.map((number, i) => `${c.link(held)}[${i}]=${number}`).join()},${c.link(proof)}())`;
  const isSum = operator === '+' || operator === '-';
  const proofs = isSum
    ? [ask(sumIsIeee, a, b, result)]
    : [...[a, b, result].map((number) => `abs(${number})>${MIN_DOUBLE}`), `abs(${result})<=${MAX_DOUBLE}`];
  if (operator === '*') proofs.push(ask(productIsIeee, a, b));
  c.emit(`if(${proofs.join('&&')})${c.link(residue)}.present=true;else ${result}=+${exactly};`);
  return { type: DOUBLE, code: result };
}
