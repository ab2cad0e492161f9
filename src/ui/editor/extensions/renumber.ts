import { isolateHistory } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import { type Renumbered, renumberText } from '../../../engine/analysis/syntax/renumber.ts';
import { renumberBreakpoints } from '../../debugger/store.ts';
import { notify } from '../../notices/notices.ts';
import { numberLines } from '../number-lines.ts';
import { currentSyntax } from '../../machine/model.ts';

/** Renumbers in tens as one change that can be undone. The cursor keeps its row, and breakpoints their lines. */
export function renumber(view: EditorView): void {
  const result = renumberText(currentSyntax(), view.state.doc.toJSON());
  if (typeof result === 'string') notify({ key: 'renumber', text: `Nothing was renumbered. ${result}` });
  else apply(view, result);
}

/** Likewise numbers the lines that have no number. */
export function addNumbers(view: EditorView): void {
  const result = numberLines(view.state.doc.toJSON());
  if (typeof result === 'string') notify({ key: 'renumber', text: `Nothing was numbered. ${result}` });
  else apply(view, result);
  view.focus();
}

function apply(view: EditorView, result: Renumbered): void {
  const { doc, selection } = view.state;
  const text = view.state.toText(result.text);
  const anchor = text.line(Math.min(doc.lineAt(selection.main.head).number, text.lines)).to;
  view.dispatch({
    changes: { from: 0, to: doc.length, insert: text },
    selection: { anchor },
    annotations: isolateHistory.of('full'),
  });
  if (result.numbers.size > 0) renumberBreakpoints(result.numbers);
}
