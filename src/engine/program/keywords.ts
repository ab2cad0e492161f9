import { CLAUSES } from './keywords/clauses.ts';
import { COMMANDS } from './keywords/commands.ts';
import { FUNCTIONS } from './keywords/functions.ts';
import { OPERATORS } from './keywords/operators.ts';
import { STATEMENTS } from './keywords/statements.ts';

export type { Keyword, KeywordKind } from './keywords/keyword.ts';

/** Every token, by its spelling. The tokeniser, the editor, the help pane and the reference page all read this. */
export const KEYWORDS = { ...COMMANDS, ...STATEMENTS, ...CLAUSES, ...FUNCTIONS, ...OPERATORS };

export type Spelling = keyof typeof KEYWORDS;
