/** Putting lines and whole programs into memory. */
import { isBlank } from '../characters.ts';
import { BasicError, ErrorCode, fail } from '../errors.ts';
import type { MachineEvent, RejectedLine } from '../host.ts';
import { decipher } from '../program/cipher.ts';
import { isImage, isProtectedImage, readImage } from '../program/image.ts';
import { fromListing } from '../program/list.ts';
import { splitLineNumber, tokenise } from '../program/tokenise.ts';
import type { Runtime } from './runtime.ts';

type Cause = Extract<MachineEvent, { type: 'programReplaced' }>['cause'];

/** An error in a line of a file, whose message names that line. */
export class ErrorInLine extends BasicError {
  constructor(
    code: ErrorCode,
    readonly line: number,
  ) {
    super(code);
  }
}

/** Stores a line, or deletes it if the text is blank. */
export function storeLine(rt: Runtime, number: number, text: string): void {
  const { program } = rt;
  program.requireUnprotected();
  const tokens = tokenise(rt.dialect, text, rt.warn).bytes;
  const index = program.indexFrom(number);
  const exists = program.indexOf(number) >= 0;
  const isDeletion = tokens.every(isBlank);
  rt.currentLine = number;
  if (isDeletion && !exists) fail(ErrorCode.UndefinedLine);
  program.splice(index, exists ? index + 1 : index, isDeletion ? [] : [{ number, tokens }]);
  rt.programChanged();
}

export function offerProgram({ program, host }: Runtime, cause: Cause): void {
  if (program.lineCount > 0) host.onEvent?.({ type: 'programReplaced', previous: program.image(), cause });
}

/** Empties the program, after offering it to the host to keep. */
export function discardProgram(rt: Runtime, cause?: Cause): void {
  if (cause) offerProgram(rt, cause);
  rt.program.replace([]);
  rt.programChanged();
}

/** Whether a file is in one of the formats that this dialect loads without tokenising. */
export function isProgramImage(rt: Runtime, file: Uint8Array): boolean {
  return isImage(file) || readsAsProtected(rt, file);
}

function readsAsProtected({ dialect }: Runtime, file: Uint8Array): boolean {
  return dialect.files.protectsPrograms && isProtectedImage(file);
}

export function enterImage(rt: Runtime, file: Uint8Array, { asLoad = false } = {}): void {
  const isProtected = readsAsProtected(rt, file);
  const image = isProtected ? decipher(file) : file;
  const { lines, damage } = readImage(image);
  rt.program.replace(lines);
  rt.program.isProtected = isProtected;
  if (asLoad) rt.program.takeSlack(image);
  rt.programChanged();
  if (damage) rt.notify(`The program is damaged. ${damage}`);
}

/** Enters a host's listing, going on past the lines that cannot be entered. */
export function enterListing(rt: Runtime, listing: string): RejectedLine[] {
  return fromListing(listing).flatMap((line, index) => {
    try {
      if (/[^\x07\t\n -~]/.test(line)) fail(ErrorCode.Syntax);
      enterLine(rt, line);
      return [];
    } catch (error) {
      if (error instanceof BasicError) return [{ index, code: error.code }];
      throw error;
    }
  });
}

export function enterLine(rt: Runtime, line: string): void {
  const { number, textStart } = splitLineNumber(line, rt.dialect);
  if (number !== undefined) storeLine(rt, number, line.slice(textStart));
  else if (textStart < line.length) fail(ErrorCode.DirectStatementInFile);
}
