import { isLetter } from '../characters.ts';
import { BasicError, type ErrorCode } from '../errors.ts';
import { isStatementStart } from '../program/entry-points.ts';
import { firstToken } from '../program/scan.ts';
import type { Compiler } from './compiler.ts';

/** A fault in the text, found on reading it. */
export interface Fault {
  code: ErrorCode;
  address: number;
}

/** Compiles whatever starts at the compiler's address, up to where control leaves it. */
export function compileStatement(c: Compiler, compile: (c: Compiler) => void = entry): Fault | undefined {
  try {
    compile(c);
    if (c.hasEnded) return undefined;
    if (!c.text.isAtEnd) c.emit(`rt.trap.strayText=${c.text.at};`);
    c.end(c.goto(c.text.expectEnd()));
    return undefined;
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    c.end(`${c.raise(error.code)};`);
    return { code: error.code, address: c.text.at };
  }
}

function entry(c: Compiler): void {
  const { text } = c;
  const { unmarked } = c.rt.dialect;
  if (!isStatementStart(text.bytes, c.address)) return unmarked.insideStatement(c);
  text.at = firstToken(text.bytes, c.address);
  if (text.at < 0) unmarked.endOfProgram(c);
  else if (!text.isAtEnd) statement(c);
}

/** Compiles the statement whose first token stands next. */
export function statement(c: Compiler): void {
  const { statements, unmarked } = c.rt.dialect;
  if (isLetter(c.text.peek())) return unmarked.assignment(c);
  const compile = statements[c.text.keyword ?? ''];
  if (!compile) return unmarked.strayToken(c);
  c.text.advance();
  compile(c);
}
