import { nextDiagnostic } from '@codemirror/lint';
import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../controls/Button.tsx';
import { counted } from '../../drives/names.ts';
import { problemAtCursor, problemsOf } from '../../editor/extensions/diagnostics.ts';
import { useMachine } from '../../machine/store.ts';
import { CopyField } from '../../share/CopyField.tsx';
import '../../share/share.css';
import type { OpenText } from '../store.ts';
import { useLoaded } from './actions.ts';

interface AssemblyStatusProps {
  text: OpenText;
  view: EditorView;
  state: EditorState;
}

/** Under a source: its errors, or how to call the code that it put in memory. */
export function AssemblyStatus({ text, view, state }: AssemblyStatusProps): ReactElement | null {
  const loaded = useLoaded((all) => all[text.id]);
  const model = useMachine(({ model }) => model);
  const problems = problemsOf(state);

  function showNextProblem(): void {
    view.focus();
    nextDiagnostic(view);
  }

  if (problems.length > 0) {
    const { from, message } = problemAtCursor(state) ?? problems[0];
    return (
      <div className="editor-problem">
        <p>
          Line {state.doc.lineAt(from).number}: {message}
        </p>
        <Button small variant="quiet" icon={TriangleAlert} title="Go to the next (F8)" onClick={showNextProblem}>
          {counted(problems.length, 'problem')}
        </Button>
      </div>
    );
  }
  if (loaded?.model !== model) return null;
  if (loaded.source !== text.content.text) return <p className="dim">Assemble again to put these edits in memory.</p>;
  return (
    <div className="assembly-result">
      <p>
        Loaded {counted(loaded.size, 'byte')} at {loaded.address}.{loaded.definition && ' Put this in a program line:'}
      </p>
      {loaded.definition && <CopyField label="The line that calls it" text={loaded.definition} />}
    </div>
  );
}
