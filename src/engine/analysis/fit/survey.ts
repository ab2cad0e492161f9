/** A quick reading of a listing that is blind to its dialect, made once and then held up to each machine. */

export interface Statement {
  /** The number of its line. */
  line: number;
  /** As typed, but with every string empty, and without remarks and DATA items. */
  text: string;
}

export interface Survey {
  lines: readonly string[];
  statements: readonly Statement[];
  /** The statements in capitals, with a newline before and after each. */
  code: string;
  /** How often each name or keyword occurs, with its type mark. In crunched text several make one word. */
  words: ReadonlyMap<string, number>;
  /** The words that something is assigned to, read into or dimensioned as. */
  given: ReadonlySet<string>;
}

/** More than any machine takes of a line. It keeps the patterns quick on any text. */
const LONGEST_READ = 300;
/** REM starts a remark unless it starts a name that is given a value. */
const NOT_CODE =
  /("[^"]*"?)|((?:^|:|THEN|ELSE)\s*)(?:REM(?![A-Z][\w.]*[$%!#]?\s*(?:\([^()]*\)\s*)?=[^=]).*|DATA(?![A-Z][\w.]*[$%!#]?\s*[=(])(?:"[^"]*"?|[^:])*)|'.*/gis;
const WORD = /(?<![&\d.])[A-Z][A-Z\d.]*[$%!#]?/g;
const ASSIGNED = /(?:\n|THEN|ELSE) *(?:(?:LET|FOR) +)?([A-Z][A-Z\d.]*[$%!#]?) *(?:\([^=\n]*\) *)?=/g;
const LISTED = /\b(?:INPUT|READ|DIM|COMMON|FIELD|SWAP|LSET|RSET|DEF)\b.*/g;

/** A REM or a DATA keeps the rest of its word, as not every dialect reads REMARK or DATA1. */
function standIn(match: string, literal?: string, before?: string): string {
  if (before === undefined) return literal ? '""' : '';
  return before + (/^(?:REM|DATA)[A-Z\d.]+/i.exec(match.slice(before.length))?.[0].slice(0, 'REMARK'.length) ?? 'REM');
}

export function surveyOf(listing: string): Survey {
  const lines = listing.split(/\r?\n/).map((line) => line.slice(0, LONGEST_READ));
  const statements: Statement[] = [];
  for (const source of lines) {
    const head = /^\s*\d+/.exec(source)?.[0];
    if (head === undefined) continue;
    const code = source.slice(head.length).replace(NOT_CODE, standIn);
    for (const part of code.split(':')) {
      const text = part.replace(/\s+/g, ' ').trim();
      if (text && text !== 'REM') statements.push({ line: Number(head), text });
    }
  }

  const code = `\n${statements.map(({ text }) => text).join('\n')}\n`.toUpperCase();
  const words = new Map<string, number>();
  for (const word of code.match(WORD) ?? []) words.set(word, (words.get(word) ?? 0) + 1);
  const given = new Set((code.match(LISTED) ?? []).join().match(WORD));
  for (const match of code.matchAll(ASSIGNED)) given.add(match[1]);
  return { lines, statements, code, words, given };
}

/** The number of the line in which a place in the survey's code lies. */
export function lineAt({ code, statements }: Survey, place: number): number {
  return statements[code.slice(0, place + 1).split('\n').length - 2].line;
}
