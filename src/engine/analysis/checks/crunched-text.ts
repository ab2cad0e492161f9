/** Where keywords are whole words, FORI=1TO9 gives a value to FORI. The art is to tell that from TOTAL, which is meant. */
import type { Model } from '../../execution/model.ts';
import type { Keywords } from '../../program/keywords.ts';
import { type FoundKeyword, keywordsIn, readsCrunchedText } from '../syntax/crunched.ts';
import type { Lexeme } from '../syntax/lexer.ts';
import { findFaults, isMisreading } from './parser-faults.ts';
import { applyFix, type Fix, type Place, type Problem, readSource, type SourceLine } from './problem.ts';

interface CrunchedWord extends Place {
  text: string;
  keywords: FoundKeyword[];
}

/** Keywords that run straight into a name or a digit in every dialect. */
const PREFIXES = ['FN', 'USR'];
const GIVING =
  /(?:^|:|THEN|ELSE)\s*(?:(?:LET|FOR)\s+)?([A-Z][A-Z\d.]*[$%!#]?)\s*(?:\([^=:]*\)\s*)?=|\b(?:INPUT|READ|DIM|COMMON|AS|DEF)\b([^:]*)/g;
/** Crunched statements that are good assignments too. */
const SILENT_START = /^(?:LET|DEFFN|DEFUSR|IF.+THEN)/;
const NAME = /[A-Z][A-Z\d.]*[$%!#]?/g;

/** One problem for each line that wants blanks. They share one fix, as half of it would change what the program does. */
export function findCrunchedText(model: Model, source: readonly SourceLine[], misread: ReadonlySet<number>): Problem[] {
  const { dialect } = model;
  if (readsCrunchedText(dialect)) return [];
  const lines = source.filter(({ listed }) => listed);
  const own = ownNames(dialect.keywords, lines, misread);
  const suspects = lines.map((line) => crunchedWords(dialect.keywords, line, own)).filter((words) => words.length > 0);
  if (suspects.length === 0) return [];

  const texts = source.map(({ text }) => text);
  const spaced = readSource(dialect, applyFix(texts, withBlanks(suspects.flat(), texts)));
  const stillMisread = new Set(
    findFaults(model, spaced)
      .filter(isMisreading)
      .map(({ index }) => index),
  );
  const mended = suspects.filter(([{ index }]) => !stillMisread.has(index) && spaced[index].listed);
  // In a program that is not crunched, a word that is never given a value may be just that.
  const isCrunched = mended.some(([{ index }]) => misread.has(index));
  const sure = isCrunched ? mended : mended.filter((words) => words.every((word) => isMadeOf(word, own)));

  const fix = withBlanks(sure.flat(), texts);
  return sure.map(([{ index, from, to, text, keywords }]) => ({
    index,
    from,
    to,
    severity: misread.has(index) ? 'error' : 'warning',
    message: `${text} is read as one name. ${dialect.title} finds ${keywords[0].keyword} only as a word of its own, so it needs blanks.`,
    fix,
  }));
}

/** The names that lines give values to. LETA=1 does not give LETA one, unless that is used somewhere too. */
function ownNames(keywords: Keywords, lines: readonly SourceLine[], misread: ReadonlySet<number>): Set<string> {
  const startsStatement = (name: string): boolean => {
    const [first] = keywordsIn(keywords, name, { from: 0, to: name.length });
    return first?.from === 0 && ['statement', 'command'].includes(keywords.all[first.keyword].kind);
  };
  const given = lines.flatMap(({ index, code }) =>
    [...code.matchAll(GIVING)].flatMap(([, assigned, list]) => {
      if (misread.has(index)) return assigned && !startsStatement(assigned) ? assigned : [];
      return assigned ?? list.match(NAME) ?? [];
    }),
  );
  const all = lines.flatMap(({ code }) => code.match(NAME) ?? []);
  const count = (names: string[], name: string): number => names.filter((each) => each === name).length;
  const isMeant = (name: string): boolean => !SILENT_START.test(name) || count(all, name) > count(given, name);
  return new Set([...new Set(given)].filter(isMeant));
}

function crunchedWords(keywords: Keywords, line: SourceLine, own: ReadonlySet<string>): CrunchedWord[] {
  const words: CrunchedWord[] = [];
  let isInData = false;
  for (const [i, lexeme] of line.lexemes.entries()) {
    const text = lexeme.text.toUpperCase();
    isInData &&= text !== ':';
    if (isInData || !isVariable(lexeme, line.lexemes[i - 1]) || own.has(text)) continue;
    const found = keywordsIn(keywords, line.text, lexeme);
    if (found.length > 0) words.push({ index: line.index, from: lexeme.from, to: lexeme.to, text, keywords: found });
    if (found.at(-1)?.keyword === 'REM') break;
    isInData = found.at(-1)?.keyword === 'DATA';
  }
  return words;
}

function isVariable({ kind, text }: Lexeme, previous: Lexeme | undefined): boolean {
  // In DEFFNA(X)=FNAORB the function's name is only the start of the word, but FNTOTAL(X) is all name.
  return kind === 'name' && (previous?.keyword !== 'FN' || /(?:THEN|ELSE|GOTO)/i.test(text));
}

/** Whether all of a word but its keywords is names that the program has. */
function isMadeOf({ from, text, keywords }: CrunchedWord, own: ReadonlySet<string>): boolean {
  const starts = [from, ...keywords.map(({ to }) => to)];
  const pieces = starts.map((start, i) => text.slice(start - from, keywords[i] && keywords[i].from - from));
  return SILENT_START.test(text) || pieces.every((piece) => own.has(piece));
}

function withBlanks(words: readonly CrunchedWord[], lines: readonly string[]): Fix {
  const changes = words.flatMap(({ index, from, keywords }) => {
    const before = keywords.filter((keyword) => keyword.from > from || /\d/.test(lines[index][from - 1]));
    const after = keywords.filter(
      ({ keyword, to }) =>
        !PREFIXES.includes(keyword) && !keyword.endsWith('(') && /[A-Z\d.]/i.test(lines[index][to] ?? ''),
    );
    const gaps = new Set([...before.map(({ from }) => from), ...after.map(({ to }) => to)]);
    return [...gaps].map((gap) => ({ index, from: gap, to: gap, insert: ' ' }));
  });
  return { label: 'Put in the blanks', changes };
}
