import type { BasicName } from '../../../engine/host.ts';
import type { Spelling } from '../../../engine/program/keywords.ts';
import { COMMAND_EXAMPLES } from './commands.ts';
import type { Example } from './example.ts';
import { EXPRESSION_EXAMPLES } from './expressions.ts';
import { EXAMPLES_4, EXAMPLES_5 } from './microsoft.ts';
import { STATEMENT_EXAMPLES } from './statements.ts';

const INTEL_EXAMPLES: Record<Spelling, Example> = {
  ...COMMAND_EXAMPLES,
  ...STATEMENT_EXAMPLES,
  ...EXPRESSION_EXAMPLES,
};

/** Kept apart from the keyword tables, so that the console need not load them. */
export const KEYWORD_EXAMPLES: Record<BasicName, Record<Spelling, Example>> = {
  isis: INTEL_EXAMPLES,
  mbasic5: { ...INTEL_EXAMPLES, ...EXAMPLES_5 },
  mbasic4: { ...INTEL_EXAMPLES, ...EXAMPLES_4 },
};
