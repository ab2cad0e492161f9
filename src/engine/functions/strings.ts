import { Char } from '../characters.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { FunctionTable } from '../compiler/dialect.ts';
import { argument, expression } from '../compiler/expression.ts';
import { characterString, firstOfString, lengthOfString, partOfString } from '../compiler/string-code.ts';
import { asString, BYTE_RANGE, integer, string, toByte, toRange, type Value } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import { LONGEST_STRING } from '../memory/strings.ts';
import { STRING } from '../numbers/types.ts';
import { firstByte, positionOf, repeated } from '../runtime/string-operations.ts';

export const STRING_FUNCTIONS: FunctionTable = {
  LEN: (c) => byteResult(c, lengthOfString(c, argument(c))),
  ASC: (c) => byteResult(c, firstOfString(c, argument(c))),
  CHR$: (c) => characterString(c, argument(c)),
  SPACE$: (c) => stringResult(c, c.call(repeated, toByte(c, argument(c)), Char.space)),
  LEFT$: (c) => end(c, 1),
  RIGHT$: (c) => end(c),
  MID$(c) {
    const source = firstString(c);
    const position = toRange(c, expression(c, 12), 1, LONGEST_STRING);
    const count = c.text.accept(',') ? toByte(c, expression(c, 14)) : LONGEST_STRING;
    c.text.expect(')');
    return partOfString(c, source, count, position);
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

function firstString(c: Compiler): Value {
  c.text.expect('(');
  const source = expression(c, 8);
  c.text.expect(',');
  return source.type === STRING ? source : fail(ErrorCode.TypeMismatch);
}

/** LEFT$ or RIGHT$. */
function end(c: Compiler, position?: 1): Value {
  const source = firstString(c);
  const count = toByte(c, expression(c, 12));
  c.text.expect(')');
  return partOfString(c, source, count, position);
}
