import { ErrorCode, fail } from '../errors.ts';
import { functionCompiler } from '../functions/index.ts';
import { compareStrings, concatenate, literal } from '../functions/string-operations.ts';
import { power } from '../numbers/functions.ts';
import { readNumber } from '../numbers/read.ts';
import { SINGLE, STRING } from '../numbers/types.ts';
import { decodeConstant } from '../program/constants.ts';
import type { Spelling } from '../program/keywords.ts';
import { afterToken, endOfLiteral } from '../program/scan.ts';
import { isConstant, isDigit, isLetter, spellingOf } from '../program/tokens.ts';
import { type Arithmetic, arithmetic, divideIntegers, negate } from './arithmetic.ts';
import type { Compiler } from './compiler.ts';
import { readVariable } from './places.ts';
import {
  asNumber,
  asString,
  boolean,
  constant,
  integer,
  single,
  string,
  toInteger,
  toSingle,
  type Value,
} from './value.ts';

interface Operator {
  precedence: number;
  /** What the left operand, and then the right, is converted to as soon as it is known. */
  prepare(c: Compiler, operand: Value): Value;
  /** What the original holds on its stack meanwhile. */
  stackBytes(left: Value): number;
  combine(c: Compiler, left: Value, right: Value): Value;
}

const NOT_PRECEDENCE = 6;
const RELATION_PRECEDENCE = 7;
const NEGATION_PRECEDENCE = 12;

const arithmeticOperator = (precedence: number, symbol: Arithmetic): Operator => ({
  precedence,
  prepare: (_, operand) => asNumber(operand),
  stackBytes: (left) => 8 + left.type,
  combine: (c, left, right) => arithmetic(c, symbol, left, right),
});

const integerOperator = (precedence: number, combine: Operator['combine']): Operator => ({
  precedence,
  prepare: toInteger,
  stackBytes: () => 8,
  combine,
});

type Formula = (left: string, right: string) => string;

const logicalOperator = (precedence: number, onBits: Formula, onTruths: Formula): Operator =>
  integerOperator(precedence, (c, left, right) =>
    left.truth && right.truth
      ? boolean(`(${onTruths(left.truth, right.truth)})`)
      : integer(c.temporary(onBits(left.code, right.code))),
  );

const OPERATORS: Partial<Record<Spelling, Operator>> = {
  '^': {
    precedence: 13,
    prepare: toSingle,
    stackBytes: () => 10,
    combine(c, left, right) {
      return single(c.temporary(c.apply(power, left.code, right.code, 'warn')));
    },
  },
  '*': arithmeticOperator(11, '*'),
  '/': arithmeticOperator(11, '/'),
  '\\': integerOperator(10, (c, left, right) => divideIntegers(c, '/', left, right)),
  MOD: integerOperator(9, (c, left, right) => divideIntegers(c, '%', left, right)),
  '+': arithmeticOperator(8, '+'),
  '-': arithmeticOperator(8, '-'),
  AND: logicalOperator(
    5,
    (a, b) => `${a}&${b}`,
    (a, b) => `${a}&&${b}`,
  ),
  OR: logicalOperator(
    4,
    (a, b) => `${a}|${b}`,
    (a, b) => `${a}||${b}`,
  ),
  XOR: logicalOperator(
    3,
    (a, b) => `${a}^${b}`,
    (a, b) => `${a}!==${b}`,
  ),
  IMP: logicalOperator(
    1,
    (a, b) => `~${a}|${b}`,
    (a, b) => `!${a}||${b}`,
  ),
  EQV: logicalOperator(
    2,
    (a, b) => `~(${a}^${b})`,
    (a, b) => `${a}===${b}`,
  ),
};

/** A relation's symbols in alphabetical order, and JavaScript's way to write it. */
const RELATIONS: Record<string, string> = { '<': '<', '=': '===', '>': '>', '<=': '<=', '=>': '>=', '<>': '!==' };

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

function tighterThan(c: Compiler, precedence: number): Value {
  c.checkStack();
  let left = operand(c);
  for (;;) {
    const spelling = spellingOf(c.text.peek());
    const operator = spelling && OPERATORS[spelling];
    if (spelling === '+' && left.type === STRING) {
      c.text.advance();
      left = concatenation(c, left);
    } else if (operator && operator.precedence > precedence) {
      c.text.advance();
      const prepared = operator.prepare(c, left);
      const right = c.nested(operator.stackBytes(prepared), () => tighterThan(c, operator.precedence));
      left = operator.combine(c, prepared, operator.prepare(c, right));
    } else {
      const start = c.text.at;
      const symbols = relationSymbols(c);
      if (!symbols || RELATION_PRECEDENCE <= precedence) {
        c.text.at = start;
        return left;
      }
      left = comparison(c, left, RELATIONS[symbols]);
    }
  }
}

function concatenation(c: Compiler, left: Value): Value {
  const right = asString(c.nested(2, () => operand(c)));
  return string(c.temporary(c.call(concatenate, left.code, right)));
}

function relationSymbols(c: Compiler): string {
  const symbols: string[] = [];
  for (;;) {
    const symbol = spellingOf(c.text.peek());
    if (symbol !== '<' && symbol !== '=' && symbol !== '>') return symbols.sort().join('');
    if (symbols.includes(symbol)) fail(ErrorCode.Syntax);
    symbols.push(symbol);
    c.text.advance();
  }
}

/** `relation` is undefined for `<=>`, which always holds. */
function comparison(c: Compiler, left: Value, relation: string | undefined): Value {
  const isString = left.type === STRING;
  const right = c.nested(isString ? 10 : 10 + left.type, () => tighterThan(c, RELATION_PRECEDENCE));
  const [a, b] = isString
    ? [c.temporary(c.call(compareStrings, left.code, asString(right))), 0]
    : [left.code, asNumber(right).code];
  return boolean(relation ? `(${a}${relation}${b})` : 'true');
}

function operand(c: Compiler): Value {
  const { text } = c;
  while (text.accept('+'));
  if (text.isAtEnd) fail(ErrorCode.MissingOperand);
  const token = text.peek();
  if (isLetter(token)) return readVariable(c);
  if (isConstant(token)) return numberConstant(c);
  if (isDigit(token)) return numberAsText(c);
  if (text.sees('"')) return stringLiteral(c);
  if (text.sees('(')) return parenthesised(c, 6);
  if (text.accept('-'))
    return negate(
      c,
      c.nested(6, () => tighterThan(c, NEGATION_PRECEDENCE)),
    );
  if (text.accept('NOT')) {
    const { code, truth } = toInteger(
      c,
      c.nested(6, () => tighterThan(c, NOT_PRECEDENCE)),
    );
    return truth ? boolean(`(!${truth})`) : integer(c.temporary(`~${code}`));
  }
  const compile = functionCompiler(token) ?? fail(ErrorCode.Syntax);
  text.advance();
  return compile(c);
}

function numberConstant(c: Compiler): Value {
  const reference = c.text.lineReference();
  if (reference !== undefined) return constant(SINGLE, c.rt.program.referencedNumber(reference));
  const { type, value } = decodeConstant(c.text.bytes, c.text.at);
  c.text.advance();
  return constant(type, value);
}

/** Digits after a name stay text even across a literal, as the 2 does in `PRINT A"AT"2`. */
function numberAsText(c: Compiler): Value {
  const { bytes, at } = c.text;
  const warn = (code: ErrorCode): void => c.emit(`${c.apply(c.rt.warn, code)};`);
  const { type, value, end } = readNumber(bytes, at, bytes.length, 'single', warn);
  c.text.at = end;
  return constant(type, value);
}

export function stringLiteral(c: Compiler): Value {
  const { bytes, at } = c.text;
  c.text.at = afterToken(bytes, at);
  return string(c.temporary(c.call(literal, (endOfLiteral(bytes, at) - at - 1) & 0xff, at + 1)));
}

/** The one argument of a function. */
export function argument(c: Compiler): Value {
  return parenthesised(c, 10);
}
