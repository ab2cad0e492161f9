import { nextDiagnostic } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { useDebugger } from '../debugger/store.ts';
import { useEditorState } from './editor-view.ts';
import { unreachedLines } from './extensions/debug-marks.ts';
import { fixProblem, problemAtCursor, problemsOf } from './extensions/diagnostics.ts';
import { addNumbers } from './extensions/renumber.ts';
import { lacksNumber } from './number-lines.ts';
import { useEditorText } from '../program/sync.ts';
import { MachineAdvice } from './MachineAdvice.tsx';

const MOST_NAMED = 8;

/** Under the text: the problem on the cursor's line in full, since a phone or a keyboard cannot hover. */
export function EditorStatus({ editorView }: { editorView: EditorView }): ReactElement {
  const state = useEditorState(({ state }) => state);
  const isHeld = useEditorText(({ isHeld }) => isHeld);
  const counts = useDebugger(({ counts }) => counts);
  const total = problemsOf(state).length;
  const problem = problemAtCursor(state);
  const unnumbered = state.doc.toJSON().filter(lacksNumber).length;
  const fix = problem?.actions?.[0];

  function showNextProblem(): void {
    editorView.focus();
    nextDiagnostic(editorView);
  }

  return (
    <div className="editor-status" aria-live="polite">
      {isHeld && <p className="dim">Your changes are kept, and go in with the next Run or console command.</p>}
      {counts && <p className="dim">{describeProfile(state.doc, counts)}</p>}
      {unnumbered > 1 && (
        <div className="editor-problem">
          <p>{unnumbered} lines have no number, and so are not in the program.</p>
          <Button small variant="primary" onClick={() => addNumbers(editorView)}>
            Number the lines
          </Button>
        </div>
      )}
      <MachineAdvice editorView={editorView} hasProblems={total > 0} />
      {total > 0 && (
        <div className="editor-problem">
          <p>{problem?.message}</p>
          {fix && (
            <Button small title="Ctrl+." onClick={() => fixProblem(editorView)}>
              {fix.name}
            </Button>
          )}
          <Button small variant="quiet" icon={TriangleAlert} title="Go to the next (F8)" onClick={showNextProblem}>
            {total === 1 ? '1 problem' : `${total} problems`}
          </Button>
        </div>
      )}
    </div>
  );
}

function describeProfile(doc: Text, counts: ReadonlyMap<number, number>): string {
  if (counts.size === 0) return 'Run the program to see how often each line is entered.';
  const [busiest] = [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
  const unreached = unreachedLines(doc, counts);
  const more = unreached.length > MOST_NAMED ? ` and ${unreached.length - MOST_NAMED} more` : '';
  const coverage =
    unreached.length > 0
      ? `Never reached: ${unreached.slice(0, MOST_NAMED).join(', ')}${more}.`
      : 'Every line was reached.';
  return `The busiest line is ${busiest}. ${coverage}`;
}
