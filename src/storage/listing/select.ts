/** Picks out the lines of a listing that BASIC can take. */
import { INTEL_SYNTAX } from '../../engine/dialects/intel/syntax.ts';
import { BasicError } from '../../engine/errors.ts';
import { splitLineNumber, tokenise } from '../../engine/program/tokenise.ts';
import type { SourceLine } from './lines.ts';
import { excerpt, type ImportNote } from './notes.ts';
import { isNumbered, isProgramLine } from './recognise.ts';

export interface Selection {
  /** In the file's order and spelling, so that BASIC does with them just what it would with the file. */
  kept: SourceLine[];
  notes: ImportNote[];
}

export function selectLines(lines: readonly SourceLine[]): Selection {
  const kept: SourceLine[] = [];
  const notes: ImportNote[] = [];
  const numbers = new Set<number>();
  const first = lines.find(({ text }) => isProgramLine(text));
  for (const source of lines) {
    const { line } = source;
    const text = fitted(source.text);
    if (text === '') continue;
    const entry = first && isTitle(source, first) ? 'it looks like a title' : examine(text);
    if (typeof entry === 'string') {
      notes.push({ line, message: `Skipped ${excerpt(text)}: ${entry}.` });
    } else if (entry.isBare && !numbers.has(entry.number)) {
      notes.push({ line, message: `Skipped ${excerpt(text)}: it is only a number.` });
    } else {
      const { number, isBare } = entry;
      if (text !== source.text.trimStart())
        notes.push({ line, message: 'Blanks at its end were dropped to make it fit.' });
      if (numbers.has(number))
        notes.push({ line, message: `It ${isBare ? 'deletes' : 'replaces'} the earlier ${number}.` });
      if (isBare) numbers.delete(number);
      else numbers.add(number);
      kept.push({ line, text });
    }
  }
  return { kept, notes };
}

/** Blanks at the end count, in a string left open and in FRE, so they stay unless the line is too long with them. */
function fitted(text: string): string {
  const unindented = text.trimStart();
  return unindented.length > INTEL_SYNTAX.longestLine ? unindented.trimEnd() : unindented;
}

/** `23 MATCHES` above line 10 is a title, as are `3-D PLOT` and a date. `5 PRNT` there is a line with a slip in it. */
function isTitle({ line, text }: SourceLine, firstOfProgram: SourceLine): boolean {
  if (line >= firstOfProgram.line) return false;
  return /^\s*\d+(?:[-./)]|D\b)/.test(text) || parseInt(text, 10) > parseInt(firstOfProgram.text, 10);
}

/** What typing the line would do, or why it would be refused. */
function examine(text: string): { number: number; isBare: boolean } | string {
  if (!isNumbered(text)) return 'it has no line number';
  if (text.length > INTEL_SYNTAX.longestLine)
    return `it has ${text.length} characters, and a line holds ${INTEL_SYNTAX.longestLine}`;
  try {
    const typed = text.replaceAll('\v', '\n');
    const { number = 0, textStart } = splitLineNumber(typed);
    tokenise(INTEL_SYNTAX, typed.slice(textStart));
    return { number, isBare: typed.slice(textStart).trim() === '' };
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    return error.detail?.replace(/^A(.*)\.$/, 'a$1') ?? `BASIC refuses it with ${error.message}`;
  }
}
