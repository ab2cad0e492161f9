/** From a file's characters to its lines. */
import { cleanLine } from './characters.ts';
import type { ImportNote } from './notes.ts';
import { isNumbered, isProgramLine } from './recognise.ts';

/** How SAVE writes a line feed that is inside a line. */
const SAVED_LINE_FEED = '\n\r\0';
const LINE_END = /(\r+\n|\n\r\0|\n\r(?!\n)|[\n\v\r\x85\u2028\u2029])/;
/** A run of returns is one line end only before a line feed. Longer runs are cut first, to keep LINE_END quick. */
const SPARE_RETURNS = /\r{3,}/g;
/** Padding and page breaks, which the original passes over too. */
const FILLER = /[\0\x1a\f]/g;

export interface SourceLine {
  /** Where it starts in the file, counted from 1. */
  line: number;
  /** ASCII. A vertical tab stands for a line feed inside it. */
  text: string;
}

interface Piece extends SourceLine {
  /** The line end that comes before it. */
  after: string;
  change?: string;
}

export function splitLines(text: string): { lines: SourceLine[]; notes: ImportNote[] } {
  const parts = text.replace(SPARE_RETURNS, (run) => `${'\u2028'.repeat(run.length - 1)}\r`).split(LINE_END);
  const pieces: Piece[] = [];
  for (let at = 0; at < parts.length; at += 2) {
    pieces.push({ line: at / 2 + 1, after: parts[at - 1] ?? '', ...cleanLine(parts[at].replace(FILLER, '')) });
  }
  const isEndedByReturns =
    pieces.some(({ after }) => after.startsWith('\r')) &&
    !pieces.some((piece) => isBareLineFeed(piece) && isProgramLine(piece.text));

  const lines: SourceLine[] = [];
  const notes: ImportNote[] = [];
  let isInNumberedLine = false;
  for (const piece of pieces) {
    const { line, text, change } = piece;
    if (change) notes.push({ line, message: change });
    if (isInNumberedLine && continuesLine(piece, isEndedByReturns)) {
      lines[lines.length - 1].text += `\v${text}`;
      if (piece.after === '\n')
        notes.push({ line, message: 'It follows a line feed alone, so it continues the line before.' });
    } else {
      lines.push({ line, text });
      isInNumberedLine = isNumbered(text);
    }
  }
  return { lines, notes };
}

function isBareLineFeed({ after }: Piece): boolean {
  return after === '\n' || after === '\n\r';
}

/** The original ends a line only at a return. A file that plainly ends lines with line feeds is not held to that. */
function continuesLine(piece: Piece, isEndedByReturns: boolean): boolean {
  if (piece.after === SAVED_LINE_FEED) return true;
  if (piece.after === '\v') return !isProgramLine(piece.text);
  return isEndedByReturns && isBareLineFeed(piece) && piece.text.trim() !== '';
}
