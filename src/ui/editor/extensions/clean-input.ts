import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { cleaned, toKeys } from '../../console/typing.ts';
import { notify } from '../../notices/notices.ts';

/** Several times what BASIC's memory holds. */
const LONGEST_TEXT = 100_000;

export const cleanInput: Extension = [
  EditorView.clipboardInputFilter.of((text) =>
    text.length > LONGEST_TEXT ? text : cleaned(text).replaceAll('\r', '\n'),
  ),

  // A phone's keyboard curls the quotes as they are typed.
  EditorView.inputHandler.of((view, from, to, text) => {
    const insert = view.composing ? text : toKeys(text);
    if (insert === text) return false;
    view.dispatch({
      changes: { from, to, insert },
      selection: { anchor: from + insert.length },
      userEvent: 'input.type',
    });
    return true;
  }),

  // Files dropped anywhere on the page go to a drive, and not into the text as well.
  EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),

  EditorState.transactionFilter.of((transaction) => {
    if (!transaction.isUserEvent('input') || transaction.newDoc.length <= LONGEST_TEXT) return transaction;
    notify({
      key: 'paste',
      text: `That was left out: the editor holds ${LONGEST_TEXT.toLocaleString('en')} characters.`,
    });
    return [];
  }),
];
