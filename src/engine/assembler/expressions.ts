/** From tokens to the tree of an operand. */
import { refuse, type Span } from './faults.ts';
import { type Instruction, INSTRUCTIONS } from './instructions.ts';
import type { Token } from './lexer.ts';
import { INFIX, type Operator, PREFIX } from './operators.ts';
import { describeCharacter, quoted, spanning, type TokenReader } from './token-reader.ts';
import { REGISTERS } from './words.ts';

export interface InstructionUse {
  instruction: Instruction;
  operands: Expression[];
}

export interface Operation extends Span {
  type: 'operation';
  token: Token;
  operator: Operator;
  left?: Expression;
  right: Expression;
}

export type Expression =
  | Operation
  | (Span &
      (
        | { type: 'number'; number: number }
        | { type: 'string'; text: string }
        | { type: 'register'; name: string; number: number }
        | { type: 'name'; token: Token }
        | { type: 'here' }
        | ({ type: 'instruction' } & InstructionUse)
      ));

const RADIXES: Readonly<Record<string, number>> = { B: 2, O: 8, Q: 8, D: 10, H: 16 };
const COUNTS = ['no operand', 'one operand', 'two operands'];

/** Reads operators of precedence `least` and higher. */
export function readExpression(reader: TokenReader, least = 0): Expression {
  let left = readPrefixed(reader, least);
  for (;;) {
    const operator = INFIX.get(reader.peek()?.key ?? '');
    if (!operator || operator.precedence < least) return left;
    const token = reader.take('an operator');
    const right = readExpression(reader, operator.precedence + 1);
    left = { type: 'operation', token, operator, left, right, ...spanning(left, right) };
  }
}

/** An instruction in brackets stands for its opcode, and so may leave out its second operand. */
export function readInstruction(
  reader: TokenReader,
  token: Token,
  instruction: Instruction,
  isBracketed = false,
): InstructionUse {
  const hasOperands = reader.peek() !== undefined && reader.peek()?.key !== ')';
  const operands = hasOperands ? reader.list(() => readExpression(reader)) : [];
  const wanted = instruction.operands.length;
  if (operands.length !== wanted && !(isBracketed && wanted === 2 && operands.length === 1)) {
    if (reader.peek() && reader.peek()?.key !== ')') reader.refuseNext('an operator or a comma');
    refuse({ from: token.from, to: reader.end }, `${token.key} takes ${COUNTS[wanted]}.`);
  }
  return { instruction, operands };
}

function readPrefixed(reader: TokenReader, least: number): Expression {
  const operator = PREFIX.get(reader.peek()?.key ?? '');
  if (!operator) return readTerm(reader);
  const token = reader.take('an operator');
  if (operator.precedence < least) {
    refuse(token, `${quoted(token)} cannot follow that operator: put it and its operand in brackets.`);
  }
  const right = readExpression(reader, operator.precedence + 1);
  return { type: 'operation', token, operator, right, ...spanning(token, right) };
}

function readTerm(reader: TokenReader): Expression {
  const token = reader.take('a value');
  const { kind, key, from, to } = token;
  const register = REGISTERS.get(key);
  if (register !== undefined) return { type: 'register', name: key, number: register, from, to };
  if (kind === 'number') return { type: 'number', number: numberIn(token), from, to };
  if (kind === 'string') return { type: 'string', text: textIn(token), from, to };
  if (kind === 'name' || kind === 'label') return { type: 'name', token, from, to };
  if (key === '$') return { type: 'here', from, to };
  if (key === '(') return readBracketed(reader, from);
  if (kind === 'instruction') refuse(token, `${key} is an instruction. As an operand, it goes in brackets.`);
  return refuse(token, `Expected a value, but found ${quoted(token)}.`);
}

function readBracketed(reader: TokenReader, from: number): Expression {
  const instruction = INSTRUCTIONS.get(reader.peek()?.key ?? '');
  const inner = instruction
    ? { type: 'instruction' as const, ...readInstruction(reader, reader.take('an instruction'), instruction, true) }
    : readExpression(reader);
  if (!reader.takeIf(')')) reader.refuseNext('")"');
  return { ...inner, from, to: reader.end };
}

function numberIn(token: Token): number {
  const text = token.text.toUpperCase();
  const suffixed: number | undefined = RADIXES[text[text.length - 1]];
  const radix = suffixed ?? 10;
  let number = 0;
  for (const digit of suffixed ? text.slice(0, -1) : text) {
    const value = parseInt(digit, radix);
    if (Number.isNaN(value))
      refuse(token, `${quoted(token)} is not a number. The forms are 255, 0FFH, 377Q and 1010B.`);
    number = (number * radix + value) & 0xffff;
  }
  return number;
}

function textIn(token: Token): string {
  const text = token.text.slice(1, -1).replaceAll("''", "'");
  const [foreign] = /[^\0-\x7f]/u.exec(text) ?? [];
  if (foreign) refuse(token, `The string holds ${describeCharacter(foreign)}, which is not ASCII.`);
  return text;
}
