import type { SavingMachine } from '../program/other-dialects.ts';

/** How a dialect reads and writes files, where the dialects differ in small ways. */
export interface FileHabits {
  /** Whose files its SAVE makes. */
  savesAs: SavingMachine;
  /** Whether it knows the protected format. */
  protectsPrograms: boolean;
  listing: ListingHabits;
}

/** A program's text is read as if it were typed. */
export interface ListingHabits {
  /** The characters that take back the one before, and those that take back the whole line. */
  erasers: string;
  lineErasers: string;
  /** If not, a line that is too long ends the loading with an error. */
  cutsLongLines: boolean;
  /** Whether the bytes from 80H are text. */
  isEightBit: boolean;
  endMark?: number;
}
