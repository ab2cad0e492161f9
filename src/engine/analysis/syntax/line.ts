import { BasicError } from '../../errors.ts';
import { listTokens } from '../../program/list.ts';
import type { Syntax } from '../../program/syntax.ts';
import { LAST_LINE_NUMBER, splitLineNumber, tokenise } from '../../program/tokenise.ts';

/** What a line of the editor means to the program. */
export interface ReadLine {
  number?: number;
  /** What follows the number. Empty for a bare number, which is no line. */
  body: string;
  /** The line as LIST would show it, if it can be stored. */
  listed?: string;
  /** Why it cannot be stored. */
  refusal?: string;
}

/** The result, or undefined where BASIC would give an error. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof BasicError) return undefined;
    throw error;
  }
}

/** Undefined when the line's number is too large. */
export function lineHead(line: string): ReturnType<typeof splitLineNumber> | undefined {
  return attempt(() => splitLineNumber(line));
}

export function numberOf(line: string): number | undefined {
  return lineHead(line)?.number;
}

export function readLine(syntax: Syntax, line: string): ReadLine {
  const head = lineHead(line);
  if (!head) return { body: line, refusal: `Line numbers stop at ${LAST_LINE_NUMBER}.` };
  const { number } = head;
  const body = line.slice(head.textStart).replaceAll('\v', '\n');
  if (!body.trim()) return { number, body: '' };
  if (number === undefined) return { body, refusal: 'It has no line number.' };

  const foreign = /[^\x07\t\n\x20-\x7e]/u.exec(body);
  if (foreign) return { number, body, refusal: `BASIC-80 has no character “${foreign[0]}”.` };
  if (line.length > syntax.longestLine) {
    return { number, body, refusal: `It has ${line.length} characters, and a line holds ${syntax.longestLine}.` };
  }
  try {
    return {
      number,
      body,
      listed: `${number} ${listTokens(syntax, tokenise(syntax, body).bytes).replaceAll('\n', '\v')}`,
    };
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    return { number, body, refusal: error.detail ?? `BASIC-80 refuses it with “${error.message}”: check its numbers.` };
  }
}

export function splitLines(text: string): string[] {
  return text ? text.split('\n') : [];
}

/** A listing's lines by their numbers. */
export function byNumber(listing: string): Map<number, string> {
  return new Map(splitLines(listing).map((line) => [parseInt(line, 10), line]));
}
