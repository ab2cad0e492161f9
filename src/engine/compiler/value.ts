import { ErrorCode, fail } from '../errors.ts';
import type { TypedNumber } from '../numbers/system.ts';
import { DOUBLE, INTEGER, SINGLE, STRING, type ValueType } from '../numbers/types.ts';
import type { Compiler } from './compiler.ts';
import type { Slice } from './slices.ts';

export type Range = readonly [least: number, most: number];

/** The result of an expression, already evaluated: its code has no effects, and may be used any number of times. */
export interface Value {
  type: ValueType;
  /** A number, or for a string its descriptor's address. */
  code: string;
  /** For a string in a region: set while it may have no descriptor, or if its descriptor is a variable's. */
  slice?: Slice;
  isVariable?: boolean;
  /** Set if the value is known to be a whole number. */
  range?: Range;
  /** Set for a single that the original holds as an integer whenever it fits, as only USR can tell. */
  narrows?: boolean;
  /** Set if it is known to be -1 or 0: code for whether it is -1. */
  truth?: string;
  /** Set if it is a whole number divided by a positive one, both small enough to be exact. */
  quotientOf?: [dividend: Value, divisor: Value];
  /** Set if its type is known only when it runs, as VAL's is: code for whether this double is really a single. */
  singleIf?: string;
}

export const INTEGER_RANGE: Range = [-32768, 32767];
export const BYTE_RANGE: Range = [0, 255];
export const ANY_WHOLE: Range = [-Infinity, Infinity];

export function isWithin({ range }: Value, [least, most]: Range): boolean {
  return range !== undefined && range[0] >= least && range[1] <= most;
}

/** The value of a constant that is no double. */
export function knownValue({ code }: Pick<Value, 'code'>): number | undefined {
  const number = Number(code.replace(/^\((.*)\)$/, '$1'));
  return Number.isNaN(number) ? undefined : number;
}

export function constant(type: typeof INTEGER | typeof SINGLE, number: number): Value {
  const value = number + 0;
  return {
    type,
    code: value < 0 ? `(${value})` : `${value}`,
    range: Number.isInteger(value) ? [value, value] : undefined,
  };
}

export function typedConstant(c: Compiler, { type, value }: TypedNumber): Value {
  return type === DOUBLE ? { type, code: c.numberCode.doubleConstant(c, value) } : constant(type, value as number);
}

export function integer(code: string, range: Range = INTEGER_RANGE): Value {
  return { type: INTEGER, code, range };
}

export function single(code: string, range?: Range): Value {
  return { type: SINGLE, code, range };
}

export function string(code: string): Value {
  return { type: STRING, code };
}

export function boolean(truth: string): Value {
  return { ...integer(`(${truth}?-1:0)`, [-1, 0]), truth };
}

export function asNumber(value: Value): Value {
  return value.type === STRING ? fail(ErrorCode.TypeMismatch) : value;
}

export function asString(value: Value): string {
  return value.type === STRING ? value.code : fail(ErrorCode.TypeMismatch);
}

/** Code for a number's type. */
export function typeCode(value: Value): string {
  return value.singleIf ? `(${value.singleIf}?${SINGLE}:${DOUBLE})` : `${asNumber(value).type}`;
}

/** Code that does one thing for a double and another for a single, whenever that is known. */
export function byPrecision(value: Value, ifDouble: () => string, ifSingle: () => string): string {
  if (value.singleIf) return `(${value.singleIf}?${ifSingle()}:${ifDouble()})`;
  return value.type === DOUBLE ? ifDouble() : ifSingle();
}

export function toSingle(c: Compiler, value: Value): Value {
  const { code, range, type } = asNumber(value);
  if (type !== DOUBLE) return single(code, range);
  return single(
    c.temporary(
      byPrecision(
        value,
        () => c.apply(c.rt.numbers.doubleToSingle, code, 'warn'),
        () => code,
      ),
    ),
  );
}

/** Code for a number as a double. */
export function toDouble(c: Compiler, value: Value): string {
  const { code } = asNumber(value);
  return byPrecision(
    value,
    () => code,
    () => c.numberCode.widen(c, code),
  );
}

/** Code for a JavaScript number with a value's sign. */
export function signOf(c: Compiler, value: Value): string {
  const { code } = asNumber(value);
  return byPrecision(
    value,
    () => c.numberCode.signOfDouble(c, code),
    () => code,
  );
}

/** Code for whether a condition holds. */
export function truthOf(c: Compiler, value: Value): string {
  return value.truth ?? `${signOf(c, value)}!==0`;
}

export function toInteger(c: Compiler, value: Value): Value {
  const { code, type } = asNumber(value);
  if (type === INTEGER) return value;
  if (type === DOUBLE) {
    const rounded = byPrecision(
      value,
      () => c.apply(c.rt.numbers.doubleToInteger, code, 'warn'),
      () => c.apply(c.rt.numbers.singleToInteger, code),
    );
    return integer(c.temporary(rounded));
  }
  if (isWithin(value, INTEGER_RANGE)) return integer(`(${code}|0)`, value.range);
  // Whatever is not already a 16-bit whole number differs from its own low bits.
  const result = c.temporary(`${code}<<16>>16`);
  c.emit(`if(${result}!==${code})${result}=${c.apply(c.rt.numbers.singleToInteger, code)}|0;`);
  return integer(result);
}

export function convert(c: Compiler, value: Value, type: ValueType): Value {
  if (type === STRING) return string(asString(value));
  if (type === DOUBLE) return { type, code: toDouble(c, value) };
  return type === SINGLE ? toSingle(c, value) : toInteger(c, value);
}

/** An integer from `least` to `most`; any other is an illegal function call. */
export function toRange(c: Compiler, value: Value, least: number, most: number): string {
  const whole = toInteger(c, value);
  if (!isWithin(whole, [least, most])) {
    c.emit(`if(${whole.code}<${least}||${whole.code}>${most})${c.raise(ErrorCode.IllegalFunctionCall)};`);
  }
  return whole.code;
}

export function toByte(c: Compiler, value: Value): string {
  return toRange(c, value, ...BYTE_RANGE);
}

/** -32768 to 65535, as 0 to 65535. */
export function toUnsigned(c: Compiler, value: Value): string {
  if (value.type !== DOUBLE && isWithin(value, [-32768, 65535])) return `(${value.code}&65535)`;
  return c.temporary(c.apply(c.rt.numbers.toAddress, value.code, typeCode(value), 'warn'));
}
