import type { Compiler } from '../compiler/compiler.ts';
import type { Spelling } from '../program/keywords.ts';
import { spellingOf } from '../program/tokens.ts';
import { ASSIGNMENT_STATEMENTS } from './assignment.ts';
import { DATA_STATEMENTS } from './data.ts';
import { DECLARATION_STATEMENTS } from './declarations.ts';
import { DIRECTORY_STATEMENTS } from './directory.ts';
import { EDITING_COMMANDS } from './editing.ts';
import { ERROR_STATEMENTS } from './error-handling.ts';
import { FILE_STATEMENTS } from './files.ts';
import { INPUT_STATEMENTS } from './input.ts';
import { JUMP_STATEMENTS } from './jumps.ts';
import { LOADING_COMMANDS } from './loading.ts';
import { LOOP_STATEMENTS } from './loops.ts';
import { MACHINE_STATEMENTS } from './machine.ts';
import { PRINT_STATEMENTS } from './print.ts';
import { STOPPING_STATEMENTS } from './stopping.ts';

/** Each compiler starts after its keyword, and stops at the statement's end. */
export type StatementTable = Partial<Record<Spelling, (c: Compiler) => void>>;

let table: StatementTable | undefined;

/** The table is gathered on first use, because its parts and the compiler import one another. */
export function statementCompiler(token: number): StatementTable[Spelling] {
  table ??= {
    ...ASSIGNMENT_STATEMENTS,
    ...DATA_STATEMENTS,
    ...DECLARATION_STATEMENTS,
    ...DIRECTORY_STATEMENTS,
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
  const spelling = spellingOf(token);
  return spelling && table[spelling];
}
