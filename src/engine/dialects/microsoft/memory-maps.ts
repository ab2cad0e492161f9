import { ErrorCode } from '../../errors.ts';
import type { MemoryMap } from '../../memory/layout.ts';

export const MEMORY_5: MemoryMap = {
  directLine: 0x822,
  lineBuffer: 0x962,
  lineBufferEnd: 0xa64,
  files: { count: 3, first: 24156, spacing: 306, header: 41 },
  textStart: 0x61ca,
  top: 0xfe04,
  setAside: 512,
  setAsideFor: 'stack',
  statementStack: 14,
  loopFrame: 19,
  reserves: { stack: 57, lineEntry: -1, scalar: 0, array: 0, loop: 65, clear: 20 },
  arrayPastTheEnd: ErrorCode.OutOfMemory,
};

export const MEMORY_4: MemoryMap = {
  directLine: 0x78c,
  lineBuffer: 0x8cc,
  lineBufferEnd: 0x9ce,
  files: { count: 3, first: 18379, spacing: 166, header: 38 },
  textStart: 0x4998,
  top: 0xfe05,
  setAside: 100,
  setAsideFor: 'strings',
  statementStack: 14,
  loopFrame: 17,
  reserves: { stack: 57, lineEntry: 57, scalar: 63, array: 45, loop: 67, clear: 26 },
  arrayPastTheEnd: ErrorCode.SubscriptOutOfRange,
};
