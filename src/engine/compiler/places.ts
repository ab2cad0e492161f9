/** Variables and array elements: where they are. */
import { ErrorCode, fail } from '../errors.ts';
import { ALWAYS_ZERO } from '../memory/layout.ts';
import { type Name, typeOf } from '../memory/names.ts';
import { SINGLE } from '../numbers/types.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { Compiler } from './compiler.ts';
import { expression } from './expression.ts';
import { ColdOnly } from './hot-context.ts';
import { load, type Place } from './load-store.ts';
import { isWithin, type Range, toInteger, type Value } from './value.ts';

const SMALL_WHOLE: Range = [-(2 ** 30), 2 ** 30];
const MOST_DIMENSIONS = 255;
/** What the original holds on its stack at the first subscript, of a target and of an operand. */
export const TARGET_STACK = 12;
export const OPERAND_STACK = 18;

/** A variable or element that is about to be assigned. It is made if need be. */
export function target(c: Compiler, stackBytes = TARGET_STACK): Place {
  const name = c.text.name();
  return c.text.seesSubscripts ? element(c, name, stackBytes) : madeScalar(c, name);
}

/** A variable or element that must exist already, as for VARPTR. */
export function existing(c: Compiler): Place {
  const name = c.text.name();
  if (c.text.seesSubscripts) return element(c, name, OPERAND_STACK);
  if (!c.hot) c.emit(`if(!addresses[${name}])${c.raise(ErrorCode.IllegalFunctionCall)};`);
  return madeScalar(c, name);
}

export function madeScalar(c: Compiler, name: Name): Place {
  const place = { type: typeOf(name), scalar: name };
  if (!c.hot) {
    c.forgetStackChecks();
    return { ...place, address: c.temporary(`rt.scalars.ensure(${name})`) };
  }
  const address = c.rt.scalars.addresses[name];
  if (!address) c.coldOnly();
  return { ...place, address: `${address}` };
}

/** A variable as an operand. Reading a scalar does not make it. */
export function readVariable(c: Compiler): Value {
  const name = c.text.name();
  if (c.text.seesSubscripts) return load(c, element(c, name, OPERAND_STACK));
  const parameter = c.parameters.get(name);
  if (parameter) return parameter;
  if (c.hot && c.rt.scalars.addresses[name]) return load(c, madeScalar(c, name));
  return load(c, { type: typeOf(name), address: c.hot ? `${ALWAYS_ZERO}` : `(addresses[${name}]||${ALWAYS_ZERO})` });
}

/**
 * Compiles a bracketed list of subscripts or bounds, as whole numbers that are not yet checked for range.
 * One is checked early only if a later one could raise an error first.
 */
export function subscripts(c: Compiler, stackBytes: number): string[] {
  const codes: string[] = [];
  c.text.advance();
  do {
    if (codes.length === MOST_DIMENSIONS) fail(ErrorCode.SubscriptOutOfRange);
    const { lines } = c;
    const position = lines.length;
    lines.push(codes.map((code) => `if(${code}<1||${code}>32767)${c.apply(checkSubscript, 'rt', code)};`).join(''));
    const hazardsBefore = c.hazards;
    const value = expression(c, stackBytes + 2 * codes.length);
    codes.push(value.type === SINGLE && isWithin(value, SMALL_WHOLE) ? value.code : toInteger(c, value).code);
    if (c.hot && c.hazards === hazardsBefore) lines[position] = '';
  } while (c.text.accept(','));
  if (c.text.accept(')') || c.text.accept(']')) {
    c.operandEnd = c.text.at;
    return codes;
  }
  for (const code of codes) c.emit(`${c.apply(checkSubscript, 'rt', code)};`);
  return fail(ErrorCode.Syntax);
}

function element(c: Compiler, name: Name, stackBytes: number): Place {
  const type = typeOf(name);
  const codes = subscripts(c, stackBytes);
  const lookUp = (): string => c.apply(findElement, 'rt', name, `[${codes.join()}]`, c.stackDepth + stackBytes);
  if (!c.hot) {
    c.forgetStackChecks();
    return { type, array: name, address: c.temporary(lookUp()) };
  }

  const { arrays } = c.rt;
  const shape = arrays.shapes.get(name);
  if (shape?.extents.length !== codes.length) throw new ColdOnly();
  const positions = codes.map((code) => (arrays.base ? `(${code}-1)` : code));
  // The general look-up is reached only to raise the right error.
  c.emit(`if(${positions.map((code, i) => `${code}>>>0>=${shape.extents[i]}`).join('||')})throw ${lookUp()};`);
  let stride: number = type;
  const offsets = positions.map((code, i) => {
    const offset = `imul(${code},${stride})`;
    stride *= shape.extents[i];
    return offset;
  });
  return { type, array: name, address: c.temporary(`${arrays.firstElement(shape)}+${offsets.join('+')}|0`) };
}

function findElement(rt: Runtime, name: Name, values: number[], stackDepth: number): number {
  for (const value of values) checkSubscript(rt, value);
  return rt.arrays.element(name, values, stackDepth);
}

export function checkSubscript({ arrays, numbers }: Runtime, value: number): void {
  if (numbers.singleToInteger(value) < 0) fail(ErrorCode.IllegalFunctionCall);
  if (value < arrays.base) fail(ErrorCode.SubscriptOutOfRange);
}
