import { type Lexeme, lexLine } from '../../../engine/analysis/syntax/lexer.ts';
import { currentSyntax } from '../../machine/model.ts';
import { highlighter } from './basics.ts';
import { isMachineChange } from './machine.ts';

function styleOf({ kind, keyword, text }: Lexeme): string | undefined {
  if (!keyword) return kind === 'name' || kind === 'mark' ? undefined : kind;
  if (keyword === 'REM' || keyword === "'") return 'remark';
  if (currentSyntax().keywords.all[keyword].kind === 'function') return 'function';
  return /^[a-z?]/i.test(text) ? 'keyword' : undefined;
}

export const highlighting = highlighter(
  (line) =>
    lexLine(currentSyntax(), line).map((lexeme) => {
      const style = styleOf(lexeme);
      // With its blank, a line's number is not left alone above a long statement that wraps.
      const to = lexeme.to + Number(lexeme.kind === 'label' && line[lexeme.to] === ' ');
      return { from: lexeme.from, to, style: style && `basic-${style}` };
    }),
  isMachineChange,
);
