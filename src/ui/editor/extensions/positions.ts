import type { ChangeSpec, Line, Text } from '@codemirror/state';
import type { Fix } from '../../../engine/analysis/checks/problem.ts';
import { type Lexeme, lexemeAt, lexLine } from '../../../engine/analysis/syntax/lexer.ts';
import { numberOf } from '../../../engine/analysis/syntax/line.ts';
import { currentSyntax } from '../../machine/model.ts';

const indexes = new WeakMap<Text, Map<number, Line>>();

/** The row that counts for each BASIC line number. */
export function rowsByNumber(doc: Text): ReadonlyMap<number, Line> {
  let rows = indexes.get(doc);
  if (rows) return rows;
  indexes.set(doc, (rows = new Map()));
  for (let i = 1; i <= doc.lines; i++) {
    const row = doc.line(i);
    const number = numberOf(row.text);
    if (number !== undefined && /[^\d\s]/.test(row.text)) rows.set(number, row);
  }
  return rows;
}

/** The lexeme at a position, with its ends as positions too. */
export function lexemeAtPosition(doc: Text, position: number): Lexeme | undefined {
  const row = doc.lineAt(position);
  const lexeme = lexemeAt(lexLine(currentSyntax(), row.text), position - row.from);
  return lexeme && { ...lexeme, from: row.from + lexeme.from, to: row.from + lexeme.to };
}

export function changesOf(doc: Text, { changes }: Fix): ChangeSpec {
  return changes.map(({ index, from, to, insert }) => {
    const start = doc.line(index + 1).from;
    return { from: start + from, to: start + to, insert };
  });
}
