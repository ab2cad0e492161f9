import type { EchoedLine } from './echoed-line.ts';

/** How a dialect lays out what it prints, and takes what is typed. */
export interface ConsoleHabits {
  /** What WIDTH is at first, and the least that it can be set to. */
  width: number;
  narrowest: number;
  zoneWidth: number;
  /** When lines do not wrap, a comma still starts a new one after this many zones. */
  zonesWithoutWidth: number;
  /** What POS and TAB call the leftmost column. */
  firstColumn: number;
  /** The keys that change the line being typed. RETURN, CONTROL-A, C and O act alike in all dialects. */
  editingKeys: Readonly<Record<number, (line: EchoedLine, rubout: RuboutStyle) => void>>;
}

/** Whether RUBOUT erases on the screen or echoes what it erased. */
export type RuboutStyle = 'crt' | 'teletype';

/** How the system beneath BASIC passes keys on. */
export interface KeyboardDriver {
  /** If not, only CONTROL-Q ends a hold. */
  anyKeyResumes: boolean;
  /** If so, BASIC sees no key before RETURN: there is no EDIT, and RUBOUT always echoes. */
  handsOverLines: boolean;
}
