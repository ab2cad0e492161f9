import { RangeSetBuilder } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { type Lexeme, lexLine } from '../../../engine/analysis/syntax/lexer.ts';
import { currentSyntax } from '../../machine/model.ts';
import { isMachineChange } from './machine.ts';

function styleOf({ kind, keyword, text }: Lexeme): string | undefined {
  if (!keyword) return kind === 'name' || kind === 'mark' ? undefined : kind;
  if (keyword === 'REM' || keyword === "'") return 'remark';
  if (currentSyntax().keywords.all[keyword].kind === 'function') return 'function';
  return /^[a-z?]/i.test(text) ? 'keyword' : undefined;
}

function highlight({ state, viewport }: EditorView): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  for (let at = viewport.from; at < viewport.to;) {
    const line = state.doc.lineAt(at);
    for (const lexeme of lexLine(currentSyntax(), line.text)) {
      const style = styleOf(lexeme);
      if (style)
        marks.add(line.from + lexeme.from, line.from + lexeme.to, Decoration.mark({ class: `basic-${style}` }));
    }
    at = line.to + 1;
  }
  return marks.finish();
}

export const highlighting = ViewPlugin.define(
  (view) => ({
    marks: highlight(view),
    update(update: ViewUpdate) {
      if (update.docChanged || update.viewportChanged || isMachineChange(update)) this.marks = highlight(update.view);
    },
  }),
  { decorations: ({ marks }) => marks },
);
