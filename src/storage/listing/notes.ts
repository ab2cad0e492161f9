/** Something that was skipped or changed on the way in. */
export interface ImportNote {
  /** The line of the file, counted from 1. Left out of a note on the whole file. */
  line?: number;
  message: string;
  /** Whether some of the program itself is missing. */
  isLoss?: boolean;
}

const MOST_NOTES = 1000;
const EXCERPT_LENGTH = 40;

export function describeNote({ line, message }: ImportNote): string {
  return line === undefined ? message : `Line ${line}: ${message}`;
}

/** The start of someone's text, quoted, and safe to show in a terminal. */
export function excerpt(text: string): string {
  const shown = text.slice(0, EXCERPT_LENGTH).replace(/\s/g, ' ').replace(/\p{C}/gu, '?');
  return `"${shown}${text.length > EXCERPT_LENGTH ? '...' : ''}"`;
}

/** In the order of the file, and few enough to show. */
export function inOrder(notes: readonly ImportNote[]): ImportNote[] {
  const sorted = notes.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
  if (sorted.length <= MOST_NOTES) return sorted;
  const { line } = sorted[MOST_NOTES];
  const message = `From here on there are ${sorted.length - MOST_NOTES} more changes like these.`;
  return [...sorted.slice(0, MOST_NOTES), { line, message }];
}
