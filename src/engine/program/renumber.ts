import { wordAt, wordBytes } from '../bytes.ts';
import { ErrorCode, fail } from '../errors.ts';
import type { ProgramLine } from './list.ts';
import { afterToken, skipBlanks } from './scan.ts';
import { LAST_LINE_NUMBER } from './tokenise.ts';
import { Constant, Token } from './tokens.ts';

export interface Renumbering {
  first: number;
  from: number;
  step: number;
}

/** Calls `visit` with the address of each line number or line pointer in a line's tokens. */
export function forEachReference(tokens: Uint8Array, start: number, visit: (at: number) => void): void {
  for (let at = start; tokens[at] && tokens[at] !== Token.REM; at = afterToken(tokens, at)) {
    if (tokens[at] === Constant.lineNumber || tokens[at] === Constant.linePointer) visit(at);
  }
}

/** The lines renumbered. A reference to a missing line stays as it is, and is reported. */
export function renumber(
  lines: readonly ProgramLine[],
  { first, from, step }: Renumbering,
  reportMissing: (target: number, line: number) => void,
): ProgramLine[] {
  const keptCount = lines.filter(({ number }) => number < from).length;
  const numbers = lines.map(({ number }, i) => (i < keptCount ? number : first + (i - keptCount) * step));
  const reorders = keptCount > 0 && lines[keptCount - 1].number >= first;
  if (step === 0 || reorders || (numbers.at(-1) ?? 0) > LAST_LINE_NUMBER) fail(ErrorCode.IllegalFunctionCall);

  const newNumbers = new Map(lines.map(({ number }, i) => [number, numbers[i]]));
  return lines.map((line, i) => {
    const tokens = line.tokens.slice();
    forEachReference(tokens, 0, (at) => {
      const target = wordAt(tokens, at + 1);
      if (at + 2 >= tokens.length || (target === 0 && followsOnErrorGoto(tokens, at))) return;
      const renumbered = newNumbers.get(target);
      if (renumbered === undefined) reportMissing(target, line.number);
      else tokens.set(wordBytes(renumbered), at + 1);
    });
    return { number: numbers[i], tokens };
  });
}

function followsOnErrorGoto(tokens: Uint8Array, reference: number): boolean {
  const error = tokens.lastIndexOf(Token.ERROR, reference);
  const jump = skipBlanks(tokens, error + 1);
  return error >= 0 && tokens[jump] === Token.GOTO && skipBlanks(tokens, jump + 1) === reference;
}
