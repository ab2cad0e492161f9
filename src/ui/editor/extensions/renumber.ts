import { isolateHistory } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import { renumberBreakpoints } from '../../debugger/store.ts';
import { notify } from '../../notices/notices.ts';
import { renumberText } from '../../../engine/analysis/syntax/renumber.ts';

/** Renumbers in tens as one change that can be undone. The cursor keeps its row, and breakpoints their lines. */
export function renumber(view: EditorView): void {
  const { doc, selection } = view.state;
  const result = renumberText(doc.toJSON());
  if (typeof result === 'string') return notify({ key: 'renumber', text: `Nothing was renumbered. ${result}` });

  const text = view.state.toText(result.text);
  const anchor = text.line(Math.min(doc.lineAt(selection.main.head).number, text.lines)).to;
  view.dispatch({
    changes: { from: 0, to: doc.length, insert: text },
    selection: { anchor },
    annotations: isolateHistory.of('full'),
  });
  renumberBreakpoints(result.numbers);
}
