import { M } from '../i8080/registers.ts';
import type { Expression, InstructionUse, Operation } from './expressions.ts';
import { refuse } from './faults.ts';
import { fieldOf, HLT, type OperandKind } from './instructions.ts';
import { Precedence } from './operators.ts';
import type { Statement } from './statements.ts';
import type { Symbols, Value, ValueKind } from './symbols.ts';
import { quoted } from './token-reader.ts';

const LAST_RESTART = 7;
const D = 2;
const WORD_DIRECTIVES: readonly Statement['type'][] = ['DW', 'EQU', 'SET', 'ORG', 'DS'];

/** Works out the operands of one line. */
export class Evaluator {
  /** ASM80 takes 'AB' for 4241H until the line has had an operation that takes a word, and for 4142H from then on. */
  private isHighFirst: boolean;

  /** `here` is the value of `$`. */
  constructor(
    private readonly symbols: Symbols,
    private readonly here: Value,
    type: Statement['type'],
  ) {
    this.isHighFirst = WORD_DIRECTIVES.includes(type);
  }

  value(expression: Expression): Value {
    switch (expression.type) {
      case 'number':
        return { kind: 'number', number: expression.number };
      case 'register':
        return { kind: 'register', number: expression.number };
      case 'name':
        return this.symbols.valueOf(expression.token);
      case 'here':
        return this.here;
      case 'instruction':
        return { kind: 'number', number: this.instruction(expression)[0] };
      case 'operation':
        return this.operate(expression);
      case 'string': {
        const { text } = expression;
        if (text.length !== 1 && text.length !== 2)
          refuse(expression, 'As a value, a string has one or two characters.');
        const codes = [...text].map((character) => character.charCodeAt(0));
        return {
          kind: 'number',
          number: (this.isHighFirst ? codes : codes.reverse()).reduce((high, low) => (high << 8) | low),
        };
      }
    }
  }

  /** What EQU or SET gives a name, which may be a register. */
  definition(expression: Expression): Value {
    if (isRegisterNamed(expression, 'SP')) refuse(expression, 'SP cannot be given another name.');
    return this.value(expression);
  }

  numeric(expression: Expression): Value {
    const value = this.value(expression);
    return value.kind === 'register' ? refuse(expression, 'Expected a value, but found a register.') : value;
  }

  byte(expression: Expression): number {
    const { kind, number } = this.numeric(expression);
    if (kind === 'address') refuse(expression, 'An address in the CSEG does not fit in a byte: use LOW or HIGH.');
    if (number > 0xff && number < 0xff00) refuse(expression, `${number} does not fit in a byte.`);
    return number & 0xff;
  }

  /** The low byte comes first. */
  word(expression: Expression): number[] {
    const { number } = this.numeric(expression);
    return [number & 0xff, number >> 8];
  }

  instruction({ instruction, operands }: InstructionUse): number[] {
    const bytes = [instruction.opcode];
    this.isHighFirst ||= instruction.operands.includes('word');
    operands.forEach((operand, i) => {
      const kind = instruction.operands[i];
      if (kind === 'byte') bytes.push(this.byte(operand));
      else if (kind === 'word') bytes.push(...this.word(operand));
      else bytes[0] |= fieldOf(kind, this.field(kind, operand));
    });
    if (bytes[0] === HLT && operands.length > 0) refuse(operands[1], 'There is no MOV from M to M.');
    return bytes;
  }

  /** As in ASM80, the fourth pair is SP or PSW to every instruction, and PSW passes for M. */
  private field(kind: OperandKind, operand: Expression): number {
    if (kind === 'restart') {
      const { number } = this.numeric(operand);
      return number <= LAST_RESTART ? number : refuse(operand, `RST takes 0 to ${LAST_RESTART}.`);
    }
    const { kind: found, number } = this.value(operand);
    const require = (isFit: boolean, wanted: string): number =>
      found === 'register' && isFit ? number : refuse(operand, `Expected ${wanted}.`);
    if (kind === 'target' || kind === 'source') {
      return require(!isRegisterNamed(operand, 'SP'), 'a register: A, B, C, D, E, H, L or M');
    }
    if (kind === 'indexPair') return require(number === 0 || number === D, 'the register pair B or D');
    const isPair = number % 2 === 0 && !(number === M && isRegisterNamed(operand, 'M'));
    return require(isPair, `a register pair: B, D, H or ${kind === 'pair' ? 'SP' : 'PSW'}`);
  }

  private operate(operation: Operation): Value {
    const { token, operator } = operation;
    const left: Value = operation.left ? this.numeric(operation.left) : { kind: 'number', number: 0 };
    const right = this.numeric(operation.right);
    const result = operator.apply(left.number, right.number);
    if (!Number.isFinite(result)) refuse(operation, 'Division by zero.');
    const kind =
      kindOfResult(operation, left.kind, right.kind) ??
      refuse(token, `${quoted(token)} cannot be used like this on an address in the CSEG, which may be moved.`);
    return { kind, number: result & 0xffff };
  }
}

function isRegisterNamed(expression: Expression, name: string): boolean {
  return expression.type === 'register' && expression.name === name;
}

/** ASM80 allows only what LOCATE could put right. */
function kindOfResult({ token, operator }: Operation, left: ValueKind, right: ValueKind): ValueKind | undefined {
  if (left === 'number' && right === 'number') return 'number';
  if (operator.precedence === Precedence.byte) return 'addressByte';
  if (operator.precedence === Precedence.sum && right === 'number') return left;
  if (token.key === '+') return left === 'number' ? right : undefined;
  if (left !== right || (token.key !== '-' && operator.precedence !== Precedence.comparison)) return undefined;
  return left === 'address' ? 'number' : left;
}
