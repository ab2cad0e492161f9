import type { Compiler } from '../compiler/compiler.ts';
import type { Dialect, StatementTable } from '../compiler/dialect.ts';
import { statement } from '../compiler/statement.ts';
import { ErrorCode, fail } from '../errors.ts';
import { isLineReference } from '../program/tokens.ts';
import { assignment, ASSIGNMENT_STATEMENTS } from './assignment.ts';
import { DATA_STATEMENTS } from './data.ts';
import { DECLARATION_STATEMENTS } from './declarations.ts';
import { EDITING_COMMANDS } from './editing.ts';
import { ERROR_STATEMENTS } from './error-handling.ts';
import { FILE_STATEMENTS } from './files.ts';
import { INPUT_STATEMENTS } from './input.ts';
import { goto, JUMP_STATEMENTS } from './jumps.ts';
import { LOADING_COMMANDS } from './loading.ts';
import { LOOP_STATEMENTS, nextVariable } from './loops.ts';
import { MACHINE_STATEMENTS } from './machine.ts';
import { PRINT_STATEMENTS } from './print.ts';
import { runOffTheEnd, STOPPING_STATEMENTS } from './stopping.ts';

/** The statements that all dialects have in common. */
export const COMMON_STATEMENTS: StatementTable = {
  ...ASSIGNMENT_STATEMENTS,
  ...DATA_STATEMENTS,
  ...DECLARATION_STATEMENTS,
  ...EDITING_COMMANDS,
  ...ERROR_STATEMENTS,
  ...FILE_STATEMENTS,
  ...INPUT_STATEMENTS,
  ...JUMP_STATEMENTS,
  ...LOADING_COMMANDS,
  ...LOOP_STATEMENTS,
  ...MACHINE_STATEMENTS,
  ...PRINT_STATEMENTS,
  ...STOPPING_STATEMENTS,
};

export const UNMARKED_STATEMENTS: Dialect['unmarked'] = {
  assignment,
  insideStatement,
  strayToken: () => fail(ErrorCode.Syntax),
  endOfProgram: (c) => c.endWith(c.call(runOffTheEnd)),
};

/** Compiles from a comma in the list of a NEXT, or from the THEN, GOTO or ELSE of a branch. */
function insideStatement(c: Compiler): void {
  const { text } = c;
  if (text.accept(',')) return text.isAtEnd ? fail(ErrorCode.NextWithoutFor) : nextVariable(c);
  // A skipped loop goes on at whatever follows the variable of its NEXT.
  if (text.isAtEnd) return;
  if (!text.accept('THEN') && !text.accept('GOTO') && !text.accept('ELSE')) fail(ErrorCode.Syntax);
  if (isLineReference(text.peek())) goto(c);
  else if (!text.isAtEnd || !c.rt.dialect.control.allowsEmptyBranch) statement(c);
}
