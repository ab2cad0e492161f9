import type { EditorState, Extension } from '@codemirror/state';
import { type Command, EditorView, keymap } from '@codemirror/view';
import { lexLine } from '../../../engine/analysis/syntax/lexer.ts';
import { lexemeAtPosition, rowsByNumber } from './positions.ts';
import { currentSyntax } from '../../machine/model.ts';

/** Puts the cursor on a BASIC line, if there is such a line. */
export function goToLine(view: EditorView, number: number | undefined): boolean {
  const row = number === undefined ? undefined : rowsByNumber(view.state.doc).get(number);
  if (!row) return false;
  const anchor = row.from + row.text.search(/[^\d\s]/);
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
  view.focus();
  return true;
}

/** The line named at the cursor, or else by the next or last reference on its row. */
export function targetAtCursor({ doc, selection }: EditorState): number | undefined {
  const row = doc.lineAt(selection.main.head);
  const references = lexLine(currentSyntax(), row.text).filter(({ kind }) => kind === 'reference');
  return (references.find(({ to }) => row.from + to >= selection.main.head) ?? references.at(-1))?.target;
}

export const followReference: Command = (view) => goToLine(view, targetAtCursor(view.state));

export const jumping: Extension = [
  keymap.of(['F12', 'Mod-b'].map((key) => ({ key, run: followReference, preventDefault: true }))),
  EditorView.domEventHandlers({
    mousedown(event, view) {
      const position = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
      return position !== null && goToLine(view, lexemeAtPosition(view.state.doc, position)?.target);
    },
  }),
];
