import { BasicError, ErrorCode } from '../../engine/errors.ts';
import { MOST_FILES } from '../../engine/files/diskette.ts';
import { notify } from './notices.ts';

/** What a diskette's refusals mean to someone who has typed no BASIC. */
const REFUSALS: Record<ErrorCode, string> = {
  [ErrorCode.BadFileMode]: 'The file is write-protected.',
  [ErrorCode.BadFileName]:
    'A name is 1 to 8 ASCII characters, and then perhaps a point and 1 to 3 more. ISIS-II sees the first part as 1 to 6 letters or digits.',
  [ErrorCode.FileAlreadyOpen]: 'The drive already has a file of that name.',
  [ErrorCode.FileNotFound]: 'The file is no longer on the drive.',
  [ErrorCode.DiskFull]: 'The drive has too little free space.',
  [ErrorCode.TooManyFiles]: `A drive holds at most ${MOST_FILES} files.`,
};

export function reasonOf(error: unknown): string {
  if (error instanceof BasicError) return error.detail ?? REFUSALS[error.code] ?? `${error.message}.`;
  return error instanceof Error ? error.message : String(error);
}

/** Does what a person asked for, and tells them why if it could not be done. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    notify({ tone: 'problem', text: reasonOf(error) });
  }
}
