/** Splits a line of text as the engine's tokeniser does, so that the editor never reads it differently. */
import { wordAt } from '../../bytes.ts';
import { Char, isBlank, isDigit, isLetter } from '../../characters.ts';
import type { NameRules } from '../../memory/names.ts';
import type { Spelling } from '../../program/keywords.ts';
import { afterToken, endOfStatement } from '../../program/scan.ts';
import type { Syntax } from '../../program/syntax.ts';
import { tokenise } from '../../program/tokenise.ts';
import { Constant, isConstant, Token, tokenAt } from '../../program/tokens.ts';
import { attempt, lineHead } from './line.ts';

export type LexemeKind = 'label' | 'keyword' | 'name' | 'number' | 'reference' | 'string' | 'remark' | 'data' | 'mark';

export interface Span {
  from: number;
  to: number;
}

export interface Lexeme extends Span {
  kind: LexemeKind;
  text: string;
  keyword?: Spelling;
  /** The line that a reference names. */
  target?: number;
}

type Piece = Pick<Lexeme, 'kind' | 'keyword' | 'target'> & { end: number };

/** The lexemes of a line, without its blanks. Text that the tokeniser refuses yields only the line's number. */
export function lexLine(syntax: Syntax, line: string): Lexeme[] {
  const head = lineHead(line);
  if (!head) return [];
  const { number, textStart } = head;
  const lexemes: Lexeme[] = [];
  const add = (piece: Omit<Piece, 'end'>, from: number, to: number): void => {
    const text = line.slice(from, to).trimEnd();
    if (text) lexemes.push({ ...piece, text, from, to: from + text.length });
  };
  if (number !== undefined) add({ kind: 'label' }, line.search(/\d/), textStart);

  const { bytes, columns } = attempt(() => tokenise(syntax, line.slice(textStart))) ?? {
    bytes: new Uint8Array(),
    columns: [],
  };
  const column = (at: number): number => (at < columns.length ? textStart + columns[at] : line.length);
  for (let at = 0; at < bytes.length;) {
    const { end, ...piece } = pieceAt(syntax, bytes, at, lexemes.at(-1)?.keyword);
    const from = column(at);
    // A keyword may be stored with a byte after it that was never typed, as WHILE is.
    for (at = end; at < bytes.length && column(at) === from;) at++;
    add(piece, from, column(at));
  }
  return lexemes;
}

function pieceAt({ keywords, names }: Syntax, bytes: Uint8Array, at: number, previous: Spelling | undefined): Piece {
  const byte = bytes[at];
  if (previous === 'REM' || previous === "'") return { kind: 'remark', end: bytes.length };
  if (previous === 'DATA' && byte !== Char.colon) return { kind: 'data', end: endOfStatement(bytes, at) };
  // ELSE and the apostrophe are stored behind a colon that was never typed.
  if (byte === Char.colon && bytes[at + 1] === Token.ELSE) return { kind: 'keyword', keyword: 'ELSE', end: at + 2 };
  if (byte === Char.colon && bytes[at + 1] === Token.REM && bytes[at + 2] === Token["'"]) {
    return { kind: 'keyword', keyword: "'", end: at + 3 };
  }
  if (isLetter(byte)) return { kind: 'name', end: endOfName(names, bytes, at) };
  if (isBlank(byte)) return { kind: 'mark', end: at + 1 };

  const end = afterToken(bytes, at);
  if (byte === Char.quote) return { kind: 'string', end };
  if (byte === Constant.lineNumber) return { kind: 'reference', target: wordAt(bytes, at + 1), end };
  if (isConstant(byte)) return { kind: 'number', end };
  const keyword = keywords.spellingOf(tokenAt(bytes, at));
  return keyword ? { kind: 'keyword', keyword, end } : { kind: 'mark', end };
}

/** A blank always ends a lexeme, though some dialects read on past it. */
function endOfName(names: NameRules, bytes: Uint8Array, at: number): number {
  const limit = attempt(() => names.read(bytes, at).end) ?? bytes.length;
  while (at < limit && (isLetter(bytes[at]) || isDigit(bytes[at]) || bytes[at] === Char.point)) at++;
  return '$%!#'.includes(String.fromCharCode(bytes[at])) ? at + 1 : at;
}

/** The lexeme that holds a column, or failing that the one that ends there. */
export function lexemeAt(lexemes: readonly Lexeme[], column: number): Lexeme | undefined {
  return lexemes.findLast(({ from, to }) => from <= column && column <= to);
}

/** The line with its number, strings, remarks and DATA items blanked out, in capitals, for patterns to search. */
export function codeOnly(line: string, lexemes: readonly Lexeme[]): string {
  let code = line.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  for (const { kind, from, to } of lexemes) {
    const filler = kind === 'string' ? '"' : ' ';
    if (['label', 'string', 'remark', 'data'].includes(kind)) {
      code = code.slice(0, from) + filler.repeat(to - from) + code.slice(to);
    }
  }
  return code;
}
