import { BasicError, ErrorCode } from '../../engine/errors.ts';
import { FormatError } from '../../storage/format-error.ts';
import { causeOf, isSystemError } from '../report.ts';

/** Turns the host's failures into errors that a program can trap, with the cause as their detail. */
export function withDiskErrors<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof FormatError) throw new BasicError(ErrorCode.DiskFull, `${path}: ${error.message}`);
    if (!isSystemError(error)) throw error;
    const isFull = error.code === 'ENOSPC' || error.code === 'EDQUOT';
    throw new BasicError(isFull ? ErrorCode.DiskFull : ErrorCode.DiskIo, `${path}: ${causeOf(error)}`);
  }
}
