import { Char } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { FunctionTable } from '../compiler/dialect.ts';
import { argument, expression } from '../compiler/expression.ts';
import { asString, BYTE_RANGE, integer, string, toByte, toRange, type Value } from '../compiler/value.ts';
import { LONGEST_STRING } from '../memory/strings.ts';
import { STRING } from '../numbers/types.ts';
import {
  allocate,
  firstByte,
  left,
  lengthOf,
  literal,
  middle,
  positionOf,
  repeated,
  right,
} from '../runtime/string-operations.ts';

export const STRING_FUNCTIONS: FunctionTable = {
  LEN: (c) => byteResult(c, c.call(lengthOf, asString(argument(c)))),
  ASC: (c) => byteResult(c, c.call(firstByte, asString(argument(c)))),
  CHR$(c) {
    const code = argument(c);
    // The room is taken even if the argument then proves illegal.
    const address = c.temporary(c.call(allocate, 1));
    c.emit(`bytes[${address}]=${toByte(c, code)};`);
    return stringResult(c, c.call(literal, 1, address));
  },
  SPACE$: (c) => stringResult(c, c.call(repeated, toByte(c, argument(c)), Char.space)),
  LEFT$: (c) => end(c, left),
  RIGHT$: (c) => end(c, right),
  MID$(c) {
    const source = firstString(c);
    const position = toRange(c, expression(c, 12), 1, LONGEST_STRING);
    const count = c.text.accept(',') ? toByte(c, expression(c, 14)) : LONGEST_STRING;
    c.text.expect(')');
    return stringResult(c, c.call(middle, source, position, count));
  },
  STRING$(c) {
    c.text.expect('(');
    const count = toByte(c, expression(c, 8));
    c.text.expect(',');
    const character = expression(c, 8);
    c.text.expect(')');
    const byte = character.type === STRING ? c.temporary(c.call(firstByte, character.code)) : toByte(c, character);
    return stringResult(c, c.call(repeated, count, byte));
  },
  INSTR(c) {
    c.text.expect('(');
    const first = expression(c, 6);
    const from = first.type === STRING ? 1 : toRange(c, first, 1, LONGEST_STRING);
    if (first.type !== STRING) c.text.expect(',');
    const source = asString(first.type === STRING ? first : expression(c, 8));
    c.text.expect(',');
    const pattern = expression(c, 10);
    c.text.expect(')');
    return byteResult(c, c.call(positionOf, from, source, asString(pattern)));
  },
};

export function stringResult(c: Compiler, code: string): Value {
  return string(c.temporary(code));
}

export function byteResult(c: Compiler, code: string): Value {
  return integer(c.temporary(code), BYTE_RANGE);
}

function firstString(c: Compiler): string {
  c.text.expect('(');
  const source = expression(c, 8);
  c.text.expect(',');
  return asString(source);
}

function end(c: Compiler, take: typeof left): Value {
  const source = firstString(c);
  const count = toByte(c, expression(c, 12));
  c.text.expect(')');
  return stringResult(c, c.call(take, source, count));
}
