/** From a line to what it says. */
import { type Expression, type InstructionUse, readExpression, readInstruction } from './expressions.ts';
import { Fault, refuse } from './faults.ts';
import { INSTRUCTIONS } from './instructions.ts';
import { lexAssemblyLine, type Token } from './lexer.ts';
import { quoted, TokenReader } from './token-reader.ts';
import { MACRO_WORDS } from './words.ts';

export type Statement =
  | ({ type: 'instruction' } & InstructionUse)
  | { type: 'DB' | 'DW'; items: Expression[] }
  | { type: 'EQU' | 'SET'; name: Token; operand: Expression }
  | { type: 'ORG' | 'DS' | 'IF'; operand: Expression }
  | { type: 'END'; operand?: Expression }
  | { type: 'PUBLIC'; names: Token[] }
  | { type: 'CSEG'; alignment?: string }
  | { type: 'ASEG' | 'ELSE' | 'ENDIF' | 'NAME' };

/** A line with a fault keeps its label and its operation, so that the lines around it are still understood. */
export interface SourceLine {
  /** Counted from 1. */
  number: number;
  label?: Token;
  operation?: Token;
  statement?: Statement;
  fault?: Fault;
}

const NAMING = ['EQU', 'SET', 'MACRO'];

export function parseLine(text: string, number: number): SourceLine {
  const tokens = lexAssemblyLine(text).filter(({ kind }) => kind !== 'comment');
  const line: SourceLine = { number };
  try {
    if (tokens[0]?.kind === 'control') checkControl(tokens[0]);
    else readLine(new TokenReader(tokens), line);
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    line.fault = thrown;
  }
  return line;
}

/** The other controls only shape the listing and the object file. */
function checkControl(token: Token): void {
  const controls = token.text.replace(/'[^']*'/g, '').split(';')[0];
  if (/\bINCLUDE\b/i.test(controls)) refuse(token, "INCLUDE is not supported: put the file's text here.");
}

function readLine(reader: TokenReader, line: SourceLine): void {
  const label = reader.peek(1)?.key === ':' ? reader.take('a label') : undefined;
  if (label) reader.take('a colon');
  if (label?.kind === 'label') line.label = label;
  const isNamed =
    NAMING.includes(reader.peek(1)?.key ?? '') && (reader.peek(1)?.kind !== 'name' || reader.peek()?.kind === 'name');
  const name = isNamed ? reader.take('a name') : undefined;
  line.operation = reader.peek();

  if (line.operation && MACRO_WORDS.has(line.operation.key)) {
    refuse(line.operation, `${line.operation.key} is not supported: there are no macros.`);
  }
  reader.checkTokens();
  for (const token of [label, name]) if (token) checkName(token);
  if (!line.operation) return;
  const statement = readStatement(reader, reader.take('an instruction'), name);
  if (reader.peek()) reader.refuseNext('the end of the line');
  line.statement = statement;
}

function checkName(token: Token): Token {
  if (token.kind === 'name' || token.kind === 'label') return token;
  const isWord = /^[A-Z]/.test(token.key);
  return refuse(
    token,
    isWord ? `${token.key} is a reserved word, and cannot be a name.` : `Expected a name, but found ${quoted(token)}.`,
  );
}

function readStatement(reader: TokenReader, operation: Token, name?: Token): Statement {
  const { key } = operation;
  const instruction = INSTRUCTIONS.get(key);
  if (instruction) return { type: 'instruction', ...readInstruction(reader, operation, instruction) };
  switch (key) {
    case 'DB':
    case 'DW':
      return { type: key, items: reader.list(() => readExpression(reader)) };
    case 'EQU':
    case 'SET':
      if (!name) refuse(operation, `${key} needs a name before it, with no colon.`);
      return { type: key, name, operand: readExpression(reader) };
    case 'ORG':
    case 'DS':
    case 'IF':
      return { type: key, operand: readExpression(reader) };
    case 'END':
      return { type: key, operand: reader.peek() && readExpression(reader) };
    case 'PUBLIC':
      return { type: key, names: reader.list(() => checkName(reader.take('a name'))) };
    case 'NAME':
      if (!/^[A-Z?@]/.test(reader.peek()?.key ?? '')) reader.refuseNext('a name');
      reader.take('a name');
      return { type: key };
    case 'CSEG':
      return { type: key, alignment: ['PAGE', 'INPAGE'].find((word) => reader.takeIf(word)) };
    case 'ASEG':
    case 'ELSE':
    case 'ENDIF':
      return { type: key };
    default:
      return refuse(operation, whyNoOperation(operation, reader.peek()));
  }
}

function whyNoOperation(token: Token, next?: Token): string {
  if (token.kind === 'label') return 'A line can have only one label.';
  if (token.key === '$') return 'A control line has its "$" in the first column.';
  if (token.kind !== 'name') return `Expected an instruction, but found ${quoted(token)}.`;
  const mayBeLabel = next ? next.kind === 'instruction' || next.kind === 'directive' : token.from === 0;
  return `${quoted(token)} is not an 8080 instruction.${mayBeLabel ? ' A label needs a colon after it.' : ''}`;
}
