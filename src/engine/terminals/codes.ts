import type { Glass } from './glass.ts';

/** What a code does. It is given its parameters. */
export type Code = (glass: Glass, ...bytes: number[]) => void;

/** What one make of terminal understands. */
export interface Codes {
  /** By the control character. BEL, BS, HT, LF and CR are the same on all. */
  controls: Partial<Record<string, Code>>;
  /** By the character after ESC. */
  escapes: Partial<Record<string, Code>>;
  /** How many bytes follow each escape that takes any. */
  parameters: Partial<Record<string, number>>;
  /** Escapes whose parameter is a digit. Before anything else they are some other terminal's, and take none. */
  takingDigit?: string;
  /** What `^` to `~` show in graphics mode. */
  graphics?: string;
}

/** A row or a column is sent as a character, with a space for the first. */
export const FIRST_ADDRESS = 0x20;
