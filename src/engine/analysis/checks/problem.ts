import type { ErrorCode } from '../../errors.ts';
import type { Syntax } from '../../program/syntax.ts';
import { codeOnly, type Lexeme, lexLine, type Span } from '../syntax/lexer.ts';
import { type ReadLine, readLine } from '../syntax/line.ts';

/** Keeps the checks quick on a text that is no BASIC at all. More are found as these are mended. */
export const MOST_OF_A_KIND = 40;

/** Columns of one of the lines given, which are counted from 0. */
export interface Place extends Span {
  index: number;
}

export interface Fix {
  label: string;
  changes: (Place & { insert: string })[];
}

export interface Problem extends Place {
  severity: 'error' | 'warning';
  message: string;
  fix?: Fix;
  /** The error that it may cause on some other line. */
  leadsTo?: ErrorCode;
}

export interface SourceLine extends ReadLine {
  index: number;
  text: string;
  lexemes: Lexeme[];
  /** See `codeOnly`. */
  code: string;
}

export function readSource(syntax: Syntax, lines: readonly string[]): SourceLine[] {
  return lines.map((text, index) => {
    const lexemes = lexLine(syntax, text);
    return { ...readLine(syntax, text), index, text, lexemes, code: codeOnly(text, lexemes) };
  });
}

export function placeOf({ index }: SourceLine, match: RegExpExecArray): Place {
  return { index, from: match.index, to: match.index + match[0].length };
}

export function wholeLine({ index, text }: SourceLine): Place {
  return { index, from: 0, to: text.length };
}

export function overlap(a: Place, b: Place): boolean {
  return a.index === b.index && a.from < b.to && b.from < a.to;
}

export function replacing(label: string, places: readonly Place[], insert: string): Fix {
  return { label, changes: places.map(({ index, from, to }) => ({ index, from, to, insert })) };
}

export function applyFix(lines: readonly string[], { changes }: Fix): string[] {
  const fixed = [...lines];
  for (const { index, from, to, insert } of changes.toSorted((a, b) => b.from - a.from)) {
    fixed[index] = fixed[index].slice(0, from) + insert + fixed[index].slice(to);
  }
  return fixed;
}
