import type { ErrorCode } from '../errors.ts';
import type { SavingMachine } from '../program/other-dialects.ts';

/** How a dialect reads and writes files, where the dialects differ in small ways. */
export interface FileHabits {
  /** Whose files its SAVE makes. */
  savesAs: SavingMachine;
  /** Whether it knows the protected format. */
  protectsPrograms: boolean;
  /** Whether OPEN takes a length for records, which then have a buffer of their own for PRINT# and INPUT#. */
  hasRecordLengths: boolean;
  /** For OPEN's mode, and for a drive. */
  takesSmallLetters: boolean;
  /** Whether MID$= changes a field in its buffer, as LSET does. */
  editsFieldsInPlace: boolean;
  /** Whether an OPEN that fails leaves its number in use, with no file behind it. */
  takesNumberEarly: boolean;
  /** If not, EOF is false at the end of a sector, whatever follows. */
  eofReadsAhead: boolean;
  /** Set if an internal file is read straight into memory by whole sectors: what must be left free after them. */
  sectorLoadReserve?: number;
  /** The error for EOF of a file that is not open. Without one, such a file is at its end. */
  closedEof?: ErrorCode;
  /** Whether INPUT$ takes a file that is not open for an empty one. */
  readsClosedFiles: boolean;
  /** Whether CLOSE takes a # before a number. */
  closeTakesSign: boolean;
  /** Whether INPUT# drops the blanks that end a string without quotes. */
  trimsItems: boolean;
  /** If not, INPUT# reads a short number as a single even for a double variable. */
  readsDoubles: boolean;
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
  /** Whether, when text is read exactly, a last line with no line end becomes the start of the next one typed. */
  awaitsLineEnd?: boolean;
  /** Set if, when text is read exactly, CONTROL-A opens EDIT: where its keys come from. */
  editingKeys?: 'console' | 'file';
}
