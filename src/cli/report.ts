import { getSystemErrorMap } from 'node:util';

export const ExitCode = { ok: 0, basicError: 1, cannotStart: 2, interrupted: 130, closedPipe: 141 } as const;

/** A reason why the command cannot do what it was asked, in words for the person who asked. */
export class CommandError extends Error {}

/** Says something beside the console. */
export function report(text: string): void {
  reportLine(`basic80: ${text}`);
}

export function reportLine(text: string): void {
  process.stderr.write(`${masked(text)}\n`);
}

/** File names and listings are other people's text, so control codes are masked. */
export function masked(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}]/gu, '?');
}

/** A function that reports the first time it is called, and never again. */
export function reportOnce(text: string): () => void {
  let isSaid = false;
  return () => {
    if (!isSaid) report(text);
    isSaid = true;
  };
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** "no such file or directory", without Node's code and path. */
export function causeOf({ errno = 0, message }: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
