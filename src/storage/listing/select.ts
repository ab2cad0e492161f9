/** Picks out the lines of a listing that BASIC can take. */
import { INTEL_SYNTAX } from '../../engine/dialects/intel/syntax.ts';
import { SYNTAX_4, SYNTAX_5 } from '../../engine/dialects/microsoft/syntax.ts';
import { BasicError } from '../../engine/errors.ts';
import type { Syntax } from '../../engine/program/syntax.ts';
import { splitLineNumber, tokenise } from '../../engine/program/tokenise.ts';
import type { SourceLine } from './lines.ts';
import { excerpt, type ImportNote } from './notes.ts';
import { isNumbered, isProgramLine, isWordAfterNumber } from './recognise.ts';

export interface Selection {
  /** In the file's order and spelling, so that BASIC does with them just what it would with the file. */
  kept: SourceLine[];
  notes: ImportNote[];
}

type Entry = { number: number; isBare: boolean };

/** The roomiest comes first, as its reason is the one given for a line that none takes. */
const ALL_SYNTAXES = [SYNTAX_5, SYNTAX_4, INTEL_SYNTAX];

export function selectLines(lines: readonly SourceLine[], syntaxes: readonly Syntax[] = ALL_SYNTAXES): Selection {
  const longest = Math.min(...syntaxes.map(({ longestLine }) => longestLine));
  const kept: SourceLine[] = [];
  const notes: ImportNote[] = [];
  const numbers = new Set<number>();
  const first = lines.find(({ text }) => isProgramLine(text));
  for (const source of lines) {
    const { line } = source;
    const text = fitted(source.text, longest);
    if (text === '') continue;
    const isHeading = first && isTitle(source, first);
    const entry = isHeading ? 'it looks like a title' : examineOnEach(text, syntaxes);
    if (typeof entry === 'string') {
      const isLoss = !isHeading && isWordAfterNumber(text);
      notes.push({ line, message: `Skipped ${excerpt(text)}: ${entry}.`, ...(isLoss && { isLoss }) });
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
function fitted(text: string, longest: number): string {
  const unindented = text.trimStart();
  return unindented.length > longest ? unindented.trimEnd() : unindented;
}

/** `23 MATCHES` above line 10 is a title, as are `3-D PLOT` and a date. `5 PRNT` there is a line with a slip in it. */
function isTitle({ line, text }: SourceLine, firstOfProgram: SourceLine): boolean {
  if (line >= firstOfProgram.line) return false;
  return /^\s*\d+(?:[-./)]|D\b)/.test(text) || parseInt(text, 10) > parseInt(firstOfProgram.text, 10);
}

function examineOnEach(text: string, [syntax, ...others]: readonly Syntax[]): Entry | string {
  const entry = examine(text, syntax);
  if (typeof entry !== 'string') return entry;
  return others.map((other) => examine(text, other)).find((found) => typeof found !== 'string') ?? entry;
}

/** What typing the line would do, or why it would be refused. */
function examine(text: string, syntax: Syntax): Entry | string {
  if (!isNumbered(text)) return 'it has no line number';
  if (text.length > syntax.longestLine)
    return `it has ${text.length} characters, and a line holds ${syntax.longestLine}`;
  try {
    const typed = text.replaceAll('\v', '\n');
    const { number = 0, textStart } = splitLineNumber(typed);
    tokenise(syntax, typed.slice(textStart));
    return { number, isBare: typed.slice(textStart).trim() === '' };
  } catch (error) {
    if (!(error instanceof BasicError)) throw error;
    return error.detail?.replace(/^A(.*)\.$/, 'a$1') ?? `BASIC refuses it with ${error.message}`;
  }
}
