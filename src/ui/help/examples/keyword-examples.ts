import type { Spelling } from '../../../engine/program/keywords.ts';
import { COMMAND_EXAMPLES } from './commands.ts';
import type { Example } from './example.ts';
import { EXPRESSION_EXAMPLES } from './expressions.ts';
import { STATEMENT_EXAMPLES } from './statements.ts';

/** Kept apart from the keyword table, so that the console need not load them. */
export const KEYWORD_EXAMPLES: Record<Spelling, Example> = {
  ...COMMAND_EXAMPLES,
  ...STATEMENT_EXAMPLES,
  ...EXPRESSION_EXAMPLES,
};
