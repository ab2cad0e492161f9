/** From a file's characters to its lines. */
import { cleanLine } from './characters.ts';
import type { ImportNote } from './notes.ts';
import { isNumbered, isProgramLine, isWordAfterNumber } from './recognise.ts';

/** How SAVE writes a line feed that is inside a line. */
const SAVED_LINE_FEED = '\n\r\0';
/** How the originals read one. */
const CONTINUATION = '\n\r';
const LINE_END = /(\r+\n|\n\r\0|\n\r(?!\n(?!\r))|[\n\v\r\x85\u2028\u2029])/;
/** A run of returns is one line end only before a line feed. Longer runs are cut first, to keep LINE_END quick. */
const SPARE_RETURNS = /\r{3,}/g;
/** Padding and page breaks, which the original passes over too. */
const FILLER = /[\0\f]/g;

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

export function splitLines(text: string, keepsEscape = false): { lines: SourceLine[]; notes: ImportNote[] } {
  const parts = text.replace(SPARE_RETURNS, (run) => `${'\u2028'.repeat(run.length - 1)}\r`).split(LINE_END);
  const pieces: Piece[] = [];
  for (let at = 0; at < parts.length; at += 2) {
    pieces.push({
      line: at / 2 + 1,
      after: parts[at - 1] ?? '',
      ...cleanLine(parts[at].replace(FILLER, ''), keepsEscape),
    });
  }
  const ends = lineEndsOf(pieces);

  const lines: SourceLine[] = [];
  const notes: ImportNote[] = [];
  let isInNumberedLine = false;
  for (const [index, piece] of pieces.entries()) {
    const { line, text, change } = piece;
    if (change) notes.push({ line, message: change });
    if (isInNumberedLine && continuesLine(piece, pieces[index + 1], ends)) {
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

/** What plainly ends this file's lines, if it is one of the two that could otherwise continue them. */
type LineEnds = 'returns' | 'LF CR' | 'others';

function lineEndsOf(pieces: readonly Piece[]): LineEnds {
  if (pieces.slice(1).every(({ after }) => after.startsWith(CONTINUATION))) return 'LF CR';
  const isEndedByReturns =
    pieces.some(({ after }) => after.startsWith('\r')) &&
    !pieces.some(({ after, text }) => after === '\n' && isProgramLine(text));
  return isEndedByReturns ? 'returns' : 'others';
}

/** The original ends a line only at a return. A file that plainly ends lines with line feeds is not held to that. */
function continuesLine({ after, text }: Piece, next: Piece | undefined, ends: LineEnds): boolean {
  const isBlank = text.trim() === '';
  if (after === SAVED_LINE_FEED) return true;
  if (after === '\v') return !isProgramLine(text);
  if (after !== CONTINUATION) return after === '\n' && ends === 'returns' && !isBlank;
  return ends === 'LF CR' ? !isBlank && !isWordAfterNumber(text) : !isBlank || next?.after === CONTINUATION;
}
