/** Tells a program's lines from data and prose that happen to start with numbers. */
import { INTEL_KEYWORDS } from '../../engine/dialects/intel/keywords.ts';
import { KEYWORDS_5 } from '../../engine/dialects/microsoft/keywords.ts';

const OPENERS = Object.entries({ ...INTEL_KEYWORDS.all, ...KEYWORDS_5.all })
  .filter(([spelling, { kind }]) => (kind === 'statement' || kind === 'command') && /^[A-Z]+$/.test(spelling))
  .map(([spelling]) => spelling)
  .sort((a, b) => b.length - a.length);
const KEYWORD_FIRST = new RegExp(`^(?:${OPENERS.join('|')}|GO +TO|GO +SUB|\\?)(.*)`, 'is');
const REMARK_OR_DATA = /^(?:REM(?:ARKS?)?(?![A-Z,])|'|DATA[\s\d"])/i;
const ASSIGNMENT = /^[A-Z][A-Z\d.]*[$%!#]?\s*(?:\(.*\)\s*)?=/i;
const CODE = /["($;=]|GO *TO|GO *SUB|THEN/i;
/** Enough of a line to judge it by. It also keeps the patterns quick on a line of any length. */
const JUDGED_LENGTH = 120;

const DATA_NAME = /\.(dat|csv|tsv|hex|obj)$/i;
const PROGRAM_NAME = /\.bas$/i;
/** How many lines of title a short listing can have, unless its name vouches for it. */
const LONGEST_HEADING = 10;

export function isNumbered(line: string): boolean {
  return /^\s*\d/.test(line);
}

/** As a line of any BASIC is, whatever its keywords. */
export function isWordAfterNumber(line: string): boolean {
  return /^\s*\d+[\s:]*[A-Z?']/i.test(line.slice(0, JUDGED_LENGTH));
}

/** Whether a line is a number and then something shaped like a statement. `2 NEW YORK` and `7 PRINTER,45` are not. */
export function isProgramLine(line: string): boolean {
  const statement = /^\d+[\s:]*(.*)/s.exec(line.trimStart().slice(0, JUDGED_LENGTH))?.[1];
  if (statement === undefined) return false;
  if (REMARK_OR_DATA.test(statement) || ASSIGNMENT.test(statement)) return true;
  const rest = KEYWORD_FIRST.exec(statement)?.[1];
  if (rest === undefined || /^[A-Z\s]*,\s*"|^\s*,/i.test(rest)) return false;
  return CODE.test(rest) || !/[A-Z]{3}/i.test(rest);
}

/** A file is changed only if it is a listing, so a doubtful one is left as data. */
export function isListing(lines: readonly string[], hostName: string): boolean {
  if (DATA_NAME.test(hostName)) return false;
  const written = lines.filter((line) => line.trim() !== '');
  const numbered = written.filter(isNumbered).length;
  const program = written.filter(isProgramLine).length;
  if (PROGRAM_NAME.test(hostName))
    return program > 0 || written.filter(isWordAfterNumber).length * 2 >= Math.max(1, written.length);
  return program > numbered / 2 && written.length - numbered <= Math.max(program, LONGEST_HEADING);
}

/** Text has few control codes other than those of layout and padding. */
export function isBinary(text: string): boolean {
  const unpadded = text.replace(/[\0\x1a]/g, '');
  return unpadded.replace(/[^\x01-\x06\x0e-\x19\x1c-\x1f]/g, '').length > Math.max(2, unpadded.length / 25);
}
