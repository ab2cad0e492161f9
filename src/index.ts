/** What `import 'basic80'` gives. See docs/reference/library.md. */
export { toBytes, toText } from './engine/bytes.ts';
export { BasicError, ErrorCode } from './engine/errors.ts';
export { Attribute, findFile, withFile } from './engine/files/diskette.ts';
export { MemoryDrives } from './engine/files/memory-drives.ts';
export { makePromImage } from './engine/prom/baprom.ts';
export { runConsole, runProgram } from './library/run.ts';
export { FormatError } from './storage/format-error.ts';

export type { Diskette, DiskFile, Drives } from './engine/files/diskette.ts';
export type { MachineModel, UserDriver } from './engine/host.ts';
export type { Ports } from './engine/i8080/processor.ts';
export type { Prom } from './engine/memory/proms.ts';
export type { Advice, BasicConsole, CursorPress, RunOptions, RunResult, Segment } from './library/options.ts';
export type { Source } from './library/run.ts';
