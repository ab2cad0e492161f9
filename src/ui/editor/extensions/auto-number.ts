import { EditorState, type Extension, type Line, type StateCommand } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { lexLine } from '../../../engine/analysis/syntax/lexer.ts';
import { numberBetween } from '../../../engine/analysis/syntax/numbering.ts';
import { currentSyntax } from '../../machine/model.ts';

const OFFERED_NUMBER = /^\d+ $/;

/** A free number and its blank, for a line after row `above` and before row `below`. */
function prefixBetween(rows: readonly string[], above: number, below: number): string {
  const number = numberBetween(rows.slice(0, above), rows.slice(below - 1));
  return number === undefined ? '' : `${number} `;
}

function isUnnumberedStatement({ text }: Line): boolean {
  const [first, second] = lexLine(currentSyntax(), text);
  return first?.kind === 'keyword' || (first?.kind === 'name' && second?.keyword === '=');
}

/** Enter at the end of a statement numbers the new line, and the statement too if it has no number. */
const newNumberedLine: StateCommand = ({ state, dispatch }) => {
  const { empty, head } = state.selection.main;
  const row = state.doc.lineAt(head);
  if (!empty || head !== row.to) return false;
  if (OFFERED_NUMBER.test(row.text)) {
    dispatch(state.update({ changes: { from: row.from, to: row.to }, userEvent: 'delete' }));
    return true;
  }
  const rows = state.doc.toJSON();
  const own = isUnnumberedStatement(row) ? prefixBetween(rows, row.number - 1, row.number + 1) : '';
  if (!/^\s*\d/.test(own + row.text)) return false;
  const next = `\n${prefixBetween(rows.with(row.number - 1, own + row.text), row.number, row.number + 1)}`;
  dispatch(
    state.update({
      changes: [
        { from: row.from, insert: own },
        { from: row.to, insert: next },
      ],
      selection: { anchor: row.to + own.length + next.length },
      scrollIntoView: true,
      userEvent: 'input',
    }),
  );
  return true;
};

/** A number typed or pasted after an offered one takes its place, so that a listing can be typed just as it stands. */
const ownNumberWins = EditorState.transactionFilter.of((transaction) => {
  const { doc, selection } = transaction.startState;
  const row = doc.lineAt(selection.main.head);
  if (!transaction.isUserEvent('input') || !OFFERED_NUMBER.test(row.text)) return transaction;
  let startsWithNumber = false;
  transaction.changes.iterChanges((from, _to, _newFrom, _newTo, inserted) => {
    startsWithNumber ||= from === row.to && /^\s*\d/.test(inserted.line(1).text);
  });
  return startsWithNumber ? [transaction, { changes: { from: row.from, to: row.to } }] : transaction;
});

export const autoNumber: Extension = [keymap.of([{ key: 'Enter', run: newNumberedLine }]), ownNumberWins];
