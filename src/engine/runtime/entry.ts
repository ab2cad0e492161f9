/** Putting lines and whole programs into memory. */
import { toText } from '../bytes.ts';
import { Char, isBlank, isTextKey } from '../characters.ts';
import { Control } from '../console/keyboard.ts';
import { BasicError, ErrorCode, fail } from '../errors.ts';
import type { MachineEvent, RejectedLine } from '../host.ts';
import { readImage } from '../program/image.ts';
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
  const tokens = tokenise(rt.dialect, text, rt.warn).bytes;
  const index = program.indexFrom(number);
  const exists = program.indexOf(number) >= 0;
  const isDeletion = tokens.every(isBlank);
  rt.currentLine = number;
  if (isDeletion && !exists) fail(ErrorCode.UndefinedLine);
  program.splice(index, exists ? index + 1 : index, isDeletion ? [] : [{ number, tokens }]);
  rt.programChanged();
}

/** Empties the program, after offering it to the host to keep. */
export function discardProgram(rt: Runtime, cause?: Cause): void {
  if (cause && rt.program.lineCount > 0)
    rt.host.onEvent?.({ type: 'programReplaced', previous: rt.program.image(), cause });
  rt.program.replace([]);
  rt.programChanged();
}

export function enterImage(rt: Runtime, image: Uint8Array, { asLoad = false } = {}): void {
  const { lines, damage } = readImage(image);
  rt.program.replace(lines);
  if (asLoad) rt.program.takeSlack(image);
  rt.programChanged();
  if (damage) rt.notify(`The program is damaged. ${damage}`);
}

/** Enters a text file's lines as if they were typed, and stops at the first that cannot be. */
export function enterText(rt: Runtime, file: Uint8Array): void {
  const line = new Uint8Array(rt.dialect.longestLine);
  let length = 0;
  let followsLineFeed = false;
  for (const byte of file) {
    if (byte === Char.return && !followsLineFeed) {
      enterLine(rt, toText(line, 0, length));
      length = 0;
    } else if (byte === Char.rubout) {
      length = Math.max(0, length - 1);
    } else if (byte === Control.X || byte === Control.C) {
      length = 0;
    } else if (isTextKey(byte) && (length > 0 || byte !== Char.lineFeed)) {
      if (length === line.length)
        throw new ErrorInLine(ErrorCode.LineBufferOverflow, splitLineNumber(toText(line)).number ?? 0);
      line[length++] = byte;
    }
    followsLineFeed = byte === Char.lineFeed && length > 0;
  }
  enterLine(rt, toText(line, 0, length));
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

function enterLine(rt: Runtime, line: string): void {
  const { number, textStart } = splitLineNumber(line, rt.dialect);
  if (number !== undefined) storeLine(rt, number, line.slice(textStart));
  else if (textStart < line.length) fail(ErrorCode.DirectStatementInFile);
}
