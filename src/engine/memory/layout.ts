import type { ErrorCode } from '../errors.ts';

export const ADDRESS_SPACE = 0x10000;

/** Past the 64K, where no program can look: a gap for reads that run off the end, then the engine's own cells. */
export const ALWAYS_ZERO = ADDRESS_SPACE + 0x200;
/** Each of the 256 characters, in order. */
export const CHARACTERS = ALWAYS_ZERO + 0x10;
export const TEMPORARIES = CHARACTERS + 0x100;
export const PARAMETERS = TEMPORARIES + 0x30;
export const MEMORY_SIZE = PARAMETERS + 0x1000;

/** Where a BASIC keeps things in its 64K, from the bottom up. */
export interface MemoryMap {
  /** The colon before a tokenised direct line. */
  directLine: number;
  /** A line as typed, with a zero after it. */
  lineBuffer: number;
  lineBufferEnd: number;
  files: FileBuffers;
  textStart: number;
  /** The highest address in use, and the bytes set aside below it, until CLEAR changes them. */
  top: number;
  setAside: number;
  /** What those bytes are for. The other of the two grows down from them, toward the arrays. */
  setAsideFor: 'strings' | 'stack';
  /** What the original's own calls hold on the stack while a PRINT evaluates an item. */
  statementStack: number;
  /** What a FOR holds there. */
  loopFrame: number;
  /** Out of memory comes when no more than this would be free. Each was measured on the original. */
  reserves: Record<'stack' | 'lineEntry' | 'scalar' | 'array' | 'loop' | 'clear', number>;
  /** The error for an array that would reach past the 64K. */
  arrayPastTheEnd: ErrorCode;
}

export interface FileBuffers {
  count: number;
  /** The buffer of file 1, and the distance to the next. */
  first: number;
  spacing: number;
  /** The bytes before each in which the original keeps its own notes. */
  header: number;
}
