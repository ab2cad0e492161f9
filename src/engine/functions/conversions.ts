/** Functions that turn numbers into strings and back. */
import type { Compiler } from '../compiler/compiler.ts';
import type { FunctionTable } from '../compiler/dialect.ts';
import { argument } from '../compiler/expression.ts';
import { asString, convert, INTEGER_RANGE, toUnsigned, typeCode, type Value } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { Descriptor } from '../memory/strings.ts';
import type { Double, TypedNumber } from '../numbers/system.ts';
import { DOUBLE, INTEGER, type NumberType, SINGLE } from '../numbers/types.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { lengthOf } from '../runtime/string-operations.ts';
import { stringResult } from './strings.ts';

export const CONVERSION_FUNCTIONS: FunctionTable = {
  STR$(c) {
    const value = argument(c);
    return stringResult(c, c.call(toDecimal, value.code, typeCode(value)));
  },
  VAL(c) {
    const number = c.temporary(c.call(valueOf, asString(argument(c))));
    return { type: DOUBLE, code: c.temporary(`${number}.value`), singleIf: c.temporary(`${number}.type!==${DOUBLE}`) };
  },
  HEX$: (c) => stringResult(c, c.call(toRadix, toUnsigned(c, argument(c)), 16)),
  OCT$: (c) => stringResult(c, c.call(toRadix, toUnsigned(c, argument(c)), 8)),
  MKI$: (c) => packing(c, INTEGER),
  MKS$: (c) => packing(c, SINGLE),
  MKD$: (c) => packing(c, DOUBLE),
  CVI: (c) => ({ ...unpacking(c, INTEGER), range: INTEGER_RANGE }),
  CVS: (c) => unpacking(c, SINGLE),
  CVD: (c) => unpacking(c, DOUBLE),
};

function toDecimal({ strings, numbers }: Runtime, value: number | Double, type: NumberType): Descriptor {
  return strings.fromText(numbers.formatNumber(value, type));
}

function toRadix({ strings }: Runtime, word: number, radix: number): Descriptor {
  return strings.fromText(word.toString(radix).toUpperCase());
}

function valueOf(rt: Runtime, string: Descriptor): TypedNumber {
  const length = lengthOf(rt, string);
  const address = rt.strings.addressOf(string);
  return length
    ? rt.numbers.readNumber(rt.memory.bytes, address, address + length, 'double', rt.warn)
    : { type: INTEGER, value: 0 };
}

function packing(c: Compiler, type: NumberType): Value {
  return stringResult(c, c.call(pack, convert(c, argument(c), type).code, type));
}

function pack({ strings, memory }: Runtime, value: number | Double, type: NumberType): Descriptor {
  const address = strings.allocate(type);
  memory.setNumber(address, type, value);
  return strings.temporary(type, address);
}

function unpacking(c: Compiler, type: NumberType): Value {
  return { type, code: c.temporary(c.call(unpack, asString(argument(c)), type)) };
}

function unpack(rt: Runtime, string: Descriptor, type: NumberType): number | Double {
  if (lengthOf(rt, string) < type) fail(ErrorCode.IllegalFunctionCall);
  return rt.memory.number(rt.strings.addressOf(string), type);
}
