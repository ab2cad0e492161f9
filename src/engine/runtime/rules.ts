import type { ConsoleHabits } from '../console/habits.ts';
import type { Messages } from '../errors.ts';
import type { Syntax } from '../program/syntax.ts';

/** All of a dialect but its compilers. */
export interface DialectRules extends Syntax {
  console: ConsoleHabits;
  /** The errors that it words in its own way. */
  messages: Messages;
}
