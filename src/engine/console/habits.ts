import type { EchoedLine } from './echoed-line.ts';
import type { Screen } from './screen.ts';

/** How a dialect lays out what it prints, and takes what is typed. */
export interface ConsoleHabits {
  Screen: typeof Screen;
  /** Set if it has LPRINT. */
  newPrinter?(onOutputDue: () => void, screen: Screen): Screen;
  /** What WIDTH is at first, and whether it can be set to another. */
  width: number;
  allowsWidth(width: number): boolean;
  zoneWidth: number;
  /** What POS and TAB call the leftmost column. */
  firstColumn: number;
  /** Whether a string that will not fit on the line starts a new one, as a number does. */
  keepsStringsWhole: boolean;
  /** Whether a number that is wider than the line starts a new one even at the left margin. */
  skipsEmptyLine: boolean;
  /** Whether an unquoted item of DATA or of a reply keeps the blanks at its end. */
  keepsTrailingBlanks: boolean;
  /** What CONTROL-C does to INPUT$: whether it says Break, and whether CONT then passes over the statement. */
  brokenKeys: { isSilent: boolean; isPassedOver: boolean };
  /** A line being typed, which knows the keys that change it. RETURN, CONTROL-A, C and O act alike in all dialects. */
  TypedLine: new (screen: Screen, longest: number, earlier: string) => EchoedLine;
  editing: EditingHabits;
}

/** How EDIT, AUTO and LIST differ. */
export interface EditingHabits {
  /** Whether CONTROL-H moves left in EDIT, and whether it deletes while inserting. */
  backspaceMoves: boolean;
  backspaceDeletes: boolean;
  /** Whether subcommand C puts in a control key too. */
  changesToAnyKey: boolean;
  /** What Q leaves of a line that is edited as it is typed, and how many new lines follow. */
  quit: { keepsTextPassed: boolean; newLines: number };
  /** Whether an empty reply to AUTO leaves the line alone. Otherwise it deletes it. */
  autoSkipsEmptyReply: boolean;
  /** Whether AUTO stores the line after which it has no number left, and then ends without Ok. */
  autoEndsQuietly: boolean;
  /** Whether an error in a direct line leaves `.` standing for no line. */
  directErrorMovesDot: boolean;
  /** LIST shows no more of a line than this. */
  longestListed: number;
}

/** Whether RUBOUT erases on the screen or echoes what it erased. */
export type RuboutStyle = 'crt' | 'teletype';

/** What bears on the meaning of a key. */
export interface KeyContext {
  rubout: RuboutStyle;
  /** Whether every printing key stands for itself. */
  isVerbatim: boolean;
  followsLineFeed: boolean;
}

/** How the system beneath BASIC passes keys on. */
export interface KeyboardDriver {
  /** If not, only CONTROL-Q ends a hold. */
  anyKeyResumes: boolean;
  /** If so, BASIC sees no key before RETURN: there is no EDIT, and RUBOUT always echoes. */
  handsOverLines: boolean;
}
