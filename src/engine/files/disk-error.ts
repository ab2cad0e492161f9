import { BasicError, ErrorCode } from '../errors.ts';

/** A host's failure, as an error that BASIC can report and trap. */
export function asDiskError(error: unknown, culprit: string): BasicError {
  if (error instanceof BasicError) return error;
  return new BasicError(
    ErrorCode.DiskIo,
    `${culprit} failed: ${error instanceof Error ? error.message : String(error)}`,
  );
}
