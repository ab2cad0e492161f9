import { BasicError, ErrorCode, fail } from '../errors.ts';
import { firstToken } from '../program/scan.ts';
import { isLetter, isLineReference } from '../program/tokens.ts';
import { assignment } from '../statements/assignment.ts';
import { statementCompiler } from '../statements/index.ts';
import { goto } from '../statements/jumps.ts';
import { nextVariable } from '../statements/loops.ts';
import { runOffTheEnd } from '../statements/stopping.ts';
import type { Compiler } from './compiler.ts';
import { isStatementStart } from './entry-points.ts';

/** A fault in the text, found on reading it. */
export interface Fault {
  code: ErrorCode;
  address: number;
}

/** Compiles whatever starts at the compiler's address, up to where control leaves it. */
export function compileStatement(c: Compiler, compile: (c: Compiler) => void = entry): Fault | undefined {
  try {
    compile(c);
    if (!c.hasEnded) c.end(c.goto(c.text.expectEnd()));
    return undefined;
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    c.end(`${c.raise(error.code)};`);
    return { code: error.code, address: c.text.at };
  }
}

function entry(c: Compiler): void {
  const { text } = c;
  if (isStatementStart(text.bytes, c.address)) {
    text.at = firstToken(text.bytes, c.address);
    if (text.at < 0) c.endWith(c.call(runOffTheEnd));
    else if (!text.isAtEnd) statement(c);
  } else if (text.accept(',')) {
    if (text.isAtEnd) fail(ErrorCode.NextWithoutFor);
    nextVariable(c);
  } else {
    text.advance();
    if (isLineReference(text.peek())) goto(c);
    else statement(c);
  }
}

function statement(c: Compiler): void {
  const token = c.text.peek();
  if (isLetter(token)) return assignment(c);
  const compile = statementCompiler(token) ?? fail(ErrorCode.Syntax);
  c.text.advance();
  compile(c);
}
