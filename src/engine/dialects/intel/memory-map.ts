import { ErrorCode } from '../../errors.ts';
import type { MemoryMap } from '../../memory/layout.ts';

export const INTEL_MEMORY: MemoryMap = {
  directLine: 0x3eb5,
  lineBuffer: 0x3ff5,
  lineBufferEnd: 0x4100,
  files: { count: 6, first: 0x961e, spacing: 135, header: 7 },
  textStart: 0x9942,
  top: 0xf6be,
  setAside: 100,
  setAsideFor: 'strings',
  statementStack: 14,
  loopFrame: 19,
  reserves: { stack: 57, lineEntry: 57, scalar: 63, array: 49, loop: 69, clear: 26 },
  arrayPastTheEnd: ErrorCode.OutOfMemory,
};
