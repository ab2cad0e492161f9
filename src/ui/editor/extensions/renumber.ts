import { isolateHistory } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import { notify } from '../../notices/notices.ts';
import { finishTyping } from '../sync/sync.ts';
import { renumberText } from '../syntax/renumber.ts';

/** Renumbers in tens as one change that can be undone. The cursor keeps its row. */
export function renumber(view: EditorView): void {
  const { doc, selection } = view.state;
  const result = renumberText(doc.toJSON());
  if ('refusal' in result) return notify({ key: 'renumber', text: `Nothing was renumbered. ${result.refusal}` });

  const text = view.state.toText(result.text);
  const anchor = text.line(Math.min(doc.lineAt(selection.main.head).number, text.lines)).to;
  view.dispatch({
    changes: { from: 0, to: doc.length, insert: text },
    selection: { anchor },
    annotations: isolateHistory.of('full'),
  });
  // Breakpoints move when the program does.
  finishTyping();
}
