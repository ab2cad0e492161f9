/** Where the original keeps things in its 64K. */

/** The colon before a tokenised direct line. */
export const DIRECT_LINE = 0x3eb5;
/** A line as typed, with a zero after it. */
export const LINE_BUFFER = 0x3ff5;
export const LINE_BUFFER_END = 0x4100;
export const FILE_BUFFERS = 0x961e;
export const TEXT_START = 0x9942;
/** The statement address of a program's first line. */
export const PROGRAM_START = TEXT_START - 1;
export const DEFAULT_TOP = 0xf6be;
export const DEFAULT_STRING_SPACE = 100;
export const ADDRESS_SPACE = 0x10000;

/** Past the 64K, where no program can look: a gap for reads that run off the end, then the engine's own cells. */
export const ALWAYS_ZERO = ADDRESS_SPACE + 0x200;
export const TEMPORARIES = ALWAYS_ZERO + 0x10;
export const PARAMETERS = TEMPORARIES + 0x30;
export const MEMORY_SIZE = PARAMETERS + 0x1000;

/** Out of memory comes when no more than this would be free. Each was measured on the original. */
export const STACK_RESERVE = 57;
export const LINE_ENTRY_RESERVE = 57;
export const SCALAR_RESERVE = 63;
export const ARRAY_RESERVE = 49;
export const LOOP_RESERVE = 69;
export const CLEAR_RESERVE = 26;
