import type { ConsoleHabits } from '../console/habits.ts';
import type { ErrorCode, Messages } from '../errors.ts';
import type { FileHabits } from '../files/habits.ts';
import type { Syntax } from '../program/syntax.ts';

/** All of a dialect but its compilers. */
export interface DialectRules extends Syntax {
  /** What advice calls it. */
  title: string;
  /** What it is called beside the others. */
  fullTitle: string;
  console: ConsoleHabits;
  errors: ErrorRules;
  control: ControlRules;
  files: FileHabits;
}

export interface ErrorRules {
  /** Those that it words in its own way. */
  messages: Messages;
  /** The number that it gives to a FOR without a NEXT. */
  forWithoutNext: ErrorCode;
  /** Whether an overflow or a division by zero prints its message and goes on. */
  warnsOfOverflow: boolean;
  /** Whether ON ERROR catches the errors of a direct line too. */
  trapsDirectMode: boolean;
}

export interface ControlRules {
  /** Whether ON goes to the next statement when its number picks no line. */
  onFallsThrough: boolean;
  /** If not, a GOTO without a line number goes to line 0. */
  jumpsNeedLine: boolean;
  /** Whether nothing at all may follow THEN or ELSE. */
  allowsEmptyBranch: boolean;
  /** Whether a FOR looks ahead for its one NEXT. If not, it runs at least once, and any NEXT will do. */
  pairsLoops: boolean;
  /** Whether the search for a loop's end sees a statement straight after THEN or ELSE. */
  scanSeesBranches: boolean;
  redefinesFunctions: boolean;
  clearRestartsRandom: boolean;
  /** Whether DEF USR takes an address above 32767. */
  routinesAreUnsigned: boolean;
  /** Whether LSET and RSET give a literal's variable the room that their source has just given up. */
  justifiesOverSource: boolean;
}
