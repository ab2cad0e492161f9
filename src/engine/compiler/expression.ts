import { isDigit, isLetter } from '../characters.ts';
import { ErrorCode, fail } from '../errors.ts';
import { SINGLE } from '../numbers/types.ts';
import { decodeConstant } from '../program/constants.ts';
import { afterToken, endOfLiteral } from '../program/scan.ts';
import { isConstant } from '../program/tokens.ts';
import type { Compiler } from './compiler.ts';
import { readVariable } from './places.ts';
import { literalString } from './string-code.ts';
import { constant, typedConstant, type Value } from './value.ts';

/** Compiles an expression, for which the original holds `stackBytes` more on its stack. */
export function expression(c: Compiler, stackBytes = 0): Value {
  return c.nested(stackBytes, () => tighterThan(c, 0));
}

function parenthesised(c: Compiler, stackBytes: number): Value {
  c.text.expect('(');
  const value = expression(c, stackBytes);
  c.text.expect(')');
  return value;
}

/** Compiles an operand and the operators after it that bind more tightly than `precedence`. */
export function tighterThan(c: Compiler, precedence: number): Value {
  c.checkStack();
  let left = operand(c);
  c.operandEnd = c.text.at;
  for (;;) {
    const combined = c.rt.dialect.operators[c.text.keyword ?? '']?.(c, left, precedence);
    if (!combined) return left;
    left = combined;
  }
}

export function operand(c: Compiler): Value {
  const { text } = c;
  if (text.isAtEnd) fail(ErrorCode.MissingOperand);
  const token = text.peek();
  if (isLetter(token)) return readVariable(c);
  if (isConstant(token)) return numberConstant(c);
  if (isDigit(token)) return numberAsText(c);
  if (text.sees('"')) return stringLiteral(c);
  if (text.sees('(')) return parenthesised(c, 6);
  const compile = c.rt.dialect.functions[text.keyword ?? ''] ?? fail(ErrorCode.Syntax);
  text.advance();
  return compile(c);
}

function numberConstant(c: Compiler): Value {
  const reference = c.text.lineReference();
  if (reference !== undefined) return constant(SINGLE, c.rt.program.referencedNumber(reference));
  const number = decodeConstant(c.rt.numbers, c.text.bytes, c.text.at);
  c.text.advance();
  return typedConstant(c, number);
}

/** Digits after a name stay text even across a literal, as the 2 does in `PRINT A"AT"2`. */
function numberAsText(c: Compiler): Value {
  const { bytes, at } = c.text;
  const warn = (code: ErrorCode): void => c.emit(`${c.apply(c.rt.warn, code)};`);
  const number = c.rt.numbers.readNumber(bytes, at, bytes.length, 'single', warn);
  c.text.at = number.end;
  return typedConstant(c, number);
}

export function stringLiteral(c: Compiler): Value {
  const { bytes, at } = c.text;
  c.text.at = afterToken(bytes, at);
  return literalString(c, (endOfLiteral(bytes, at) - at - 1) & 0xff, at + 1);
}

/** The one argument of a function. */
export function argument(c: Compiler): Value {
  return parenthesised(c, 10);
}
