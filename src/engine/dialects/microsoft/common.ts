/** What 5.21 and 4.51 share, beyond what all dialects do. */
import type { Dialect, FunctionTable, StatementTable } from '../../compiler/dialect.ts';
import { COMMON_FUNCTIONS } from '../../functions/index.ts';
import { COMMON_STATEMENTS, UNMARKED_STATEMENTS } from '../../statements/index.ts';
import { leave } from '../../statements/stopping.ts';
import { DIRECTORY_STATEMENTS } from './directory.ts';
import { MICROSOFT_LOADING } from './loading.ts';
import { PRINTER_FUNCTIONS } from './printing.ts';
import { strayToken } from './stray-token.ts';

export const MICROSOFT_STATEMENTS: StatementTable = {
  ...COMMON_STATEMENTS,
  ...DIRECTORY_STATEMENTS,
  ...MICROSOFT_LOADING,
  SYSTEM: leave,
};

export const MICROSOFT_UNMARKED: Dialect['unmarked'] = { ...UNMARKED_STATEMENTS, strayToken };

export const MICROSOFT_FUNCTIONS: FunctionTable = {
  ...COMMON_FUNCTIONS,
  ...PRINTER_FUNCTIONS,
};
