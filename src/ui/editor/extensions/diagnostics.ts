import { type Diagnostic, forEachDiagnostic, linter } from '@codemirror/lint';
import type { EditorState, Extension, Text } from '@codemirror/state';
import { type Command, type EditorView, keymap } from '@codemirror/view';
import type { Problem } from '../../../engine/analysis/checks/problem.ts';
import { findProblems } from '../../../engine/analysis/checks/problems.ts';
import { CHECK_DELAY_MS, problemKeys } from './basics.ts';
import { changesOf } from './positions.ts';
import { currentModel } from '../../machine/model.ts';
import { isMachineChange } from './machine.ts';

function toDiagnostic(doc: Text, { index, from, to, severity, message, fix }: Problem): Diagnostic {
  const start = doc.line(index + 1).from;
  const apply = (view: EditorView): void => {
    // A fix holds only for the text that it was worked out from.
    if (fix && view.state.doc.eq(doc)) view.dispatch({ changes: changesOf(doc, fix), userEvent: 'fix' });
    view.focus();
  };
  return { from: start + from, to: start + to, severity, message, actions: fix && [{ name: fix.label, apply }] };
}

export function problemsOf(state: EditorState): Diagnostic[] {
  const problems: Diagnostic[] = [];
  forEachDiagnostic(state, (diagnostic, from, to) => problems.push({ ...diagnostic, from, to }));
  return problems;
}

/** The problem under the cursor, or else the first on its line. */
export function problemAtCursor(state: EditorState): Diagnostic | undefined {
  const { head } = state.selection.main;
  const row = state.doc.lineAt(head);
  const onRow = problemsOf(state).filter(({ from }) => from >= row.from && from <= row.to);
  return onRow.find(({ from, to }) => from <= head && head <= to) ?? onRow[0];
}

export const fixProblem: Command = (view) => {
  const problem = problemAtCursor(view.state);
  problem?.actions?.[0].apply(view, problem.from, problem.to);
  return true;
};

export const diagnostics: Extension = [
  linter(
    ({ state: { doc } }) => findProblems(currentModel(), doc.toJSON()).map((problem) => toDiagnostic(doc, problem)),
    {
      delay: CHECK_DELAY_MS,
      needsRefresh: isMachineChange,
    },
  ),
  problemKeys,
  keymap.of([{ key: 'Mod-.', run: fixProblem }]),
];
