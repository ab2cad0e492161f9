import { arithmetic, divideIntegers, negate } from '../compiler/arithmetic.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { Dialect, FunctionTable, Operator } from '../compiler/dialect.ts';
import { operand, tighterThan } from '../compiler/expression.ts';
import type { Arithmetic } from '../compiler/number-code.ts';
import { comparedStrings, joinedStrings } from '../compiler/string-code.ts';
import { asNumber, boolean, integer, single, toDouble, toInteger, toSingle, type Value } from '../compiler/value.ts';
import { ErrorCode, fail } from '../errors.ts';
import { DOUBLE, STRING } from '../numbers/types.ts';

interface Infix {
  precedence: number;
  /** What the left operand, and then the right, is converted to as soon as it is known. */
  prepare(c: Compiler, operand: Value): Value;
  /** What the original holds on its stack meanwhile. */
  stackBytes(left: Value): number;
  combine(c: Compiler, left: Value, right: Value): Value;
}

type Formula = (left: string, right: string) => string;

const NOT_PRECEDENCE = 6;
const RELATION_PRECEDENCE = 7;
const NEGATION_PRECEDENCE = 12;

/** A relation's symbols in alphabetical order, and JavaScript's way to write it. */
const RELATIONS: Record<string, string> = { '<': '<', '=': '===', '>': '>', '<=': '<=', '=>': '>=', '<>': '!==' };

const addition = arithmeticOperator(8, '+');

export const INFIX_OPERATORS: Dialect['operators'] = {
  '^': infix({
    precedence: 13,
    prepare: toSingle,
    stackBytes: () => 10,
    combine: (c, left, right) => single(c.temporary(c.apply(c.rt.numbers.power, left.code, right.code, 'warn'))),
  }),
  '*': arithmeticOperator(11, '*'),
  '/': arithmeticOperator(11, '/'),
  '\\': integerOperator(10, (c, left, right) => divideIntegers(c, '/', left, right)),
  MOD: integerOperator(9, (c, left, right) => divideIntegers(c, '%', left, right)),
  '+': (c, left, precedence) => (left.type === STRING ? concatenation(c, left) : addition(c, left, precedence)),
  '-': arithmeticOperator(8, '-'),
  '<': relation,
  '=': relation,
  '>': relation,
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
  EQV: logicalOperator(
    2,
    (a, b) => `~(${a}^${b})`,
    (a, b) => `${a}===${b}`,
  ),
  IMP: logicalOperator(
    1,
    (a, b) => `~${a}|${b}`,
    (a, b) => `!${a}||${b}`,
  ),
};

export const PREFIX_OPERATORS: FunctionTable = {
  '+'(c) {
    while (c.text.accept('+'));
    return operand(c);
  },
  '-': (c) => negate(c, prefixed(c, NEGATION_PRECEDENCE)),
  NOT(c) {
    const { code, truth } = toInteger(c, prefixed(c, NOT_PRECEDENCE));
    return truth ? boolean(`(!${truth})`) : integer(c.temporary(`~${code}`));
  },
};

function prefixed(c: Compiler, precedence: number): Value {
  return c.nested(6, () => tighterThan(c, precedence));
}

function infix({ precedence, prepare, stackBytes, combine }: Infix): Operator {
  return (c, left, outer) => {
    if (precedence <= outer) return undefined;
    c.text.advance();
    const prepared = prepare(c, left);
    const right = c.nested(stackBytes(prepared), () => tighterThan(c, precedence));
    return combine(c, prepared, prepare(c, right));
  };
}

function arithmeticOperator(precedence: number, symbol: Arithmetic): Operator {
  return infix({
    precedence,
    prepare: (_, value) => asNumber(value),
    stackBytes: (left) => 8 + left.type,
    combine: (c, left, right) => arithmetic(c, symbol, left, right),
  });
}

function integerOperator(precedence: number, combine: Infix['combine']): Operator {
  return infix({ precedence, prepare: toInteger, stackBytes: () => 8, combine });
}

function logicalOperator(precedence: number, onBits: Formula, onTruths: Formula): Operator {
  return integerOperator(precedence, (c, left, right) =>
    left.truth && right.truth
      ? boolean(`(${onTruths(left.truth, right.truth)})`)
      : integer(c.temporary(onBits(left.code, right.code))),
  );
}

function concatenation(c: Compiler, left: Value): Value {
  c.text.advance();
  return joinedStrings(
    c,
    left,
    c.nested(2, () => operand(c)),
  );
}

function relation(c: Compiler, left: Value, precedence: number): Value | undefined {
  const start = c.text.at;
  const symbols = relationSymbols(c);
  if (RELATION_PRECEDENCE <= precedence) return void (c.text.at = start);
  const right = c.nested(left.type === STRING ? 10 : 10 + left.type, () => tighterThan(c, RELATION_PRECEDENCE));
  const [a, b] = comparable(c, left, right, symbols === '=' || symbols === '<>');
  // `<=>` always holds.
  return boolean(symbols in RELATIONS ? `(${a}${RELATIONS[symbols]}${b})` : 'true');
}

function relationSymbols({ text }: Compiler): string {
  const symbols: string[] = [];
  for (;;) {
    const symbol = text.keyword;
    if (symbol !== '<' && symbol !== '=' && symbol !== '>') return symbols.sort().join('');
    if (symbols.includes(symbol)) fail(ErrorCode.Syntax);
    symbols.push(symbol);
    text.advance();
  }
}

function comparable(c: Compiler, left: Value, right: Value, forEquality: boolean): [string, string] {
  if (left.type === STRING) return [comparedStrings(c, left, right, forEquality), '0'];
  if (left.type !== DOUBLE && right.type !== DOUBLE) return [left.code, asNumber(right).code];
  return c.numberCode.comparable(c, toDouble(c, left), toDouble(c, right));
}
