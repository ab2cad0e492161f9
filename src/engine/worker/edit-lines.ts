import { ErrorCode, fail } from '../errors.ts';
import type { Machine } from '../machine.ts';
import { readImage, writeImage } from '../program/image.ts';
import { tokenise } from '../program/tokenise.ts';

/** The new text that follows a line's number. Without any, the line is deleted. */
export interface LineEdit {
  number: number;
  text?: string;
}

/**
 * Changes some lines and leaves the bytes of the others alone, since LIST's text does not always read back the same.
 * Unless `interrupt` is set it does nothing, and gives false, while the machine is busy.
 * If the result would not fit in memory, it throws a BasicError and the program stays as it was.
 */
export function editLines(machine: Machine, edits: readonly LineEdit[], interrupt: boolean): boolean {
  if (machine.state !== 'command' && !interrupt) return false;
  if (machine.isProtected) fail(ErrorCode.IllegalFunctionCall, 'A protected program cannot be edited.');
  const { dialect } = machine.model;
  const before = machine.programImage();
  const lines = new Map(readImage(before).lines.map((line) => [line.number, line]));
  for (const { number, text } of edits) {
    if (text === undefined) lines.delete(number);
    else lines.set(number, { number, tokens: tokenise(dialect, text).bytes });
  }
  try {
    machine.setProgram(
      writeImage(
        dialect.memoryMap,
        [...lines.values()].sort((a, b) => a.number - b.number),
      ),
      { edit: true },
    );
  } catch (error) {
    machine.setProgram(before, { edit: true });
    throw error;
  }
  return true;
}
