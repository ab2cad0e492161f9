import type { EditorView } from '@codemirror/view';
import { type ReactElement, useEffect, useState } from 'react';
import { Button } from '../controls/Button.tsx';
import type { Advice } from '../machine/advice.ts';
import { advise } from '../machine/adviser.ts';
import { useMachine } from '../machine/store.ts';
import { changeMachine } from '../program/change-machine.ts';
import { useEditorText } from '../program/sync.ts';
import { describeForeign, translateProgram } from '../program/translate.ts';
import { MODEL_NAMES } from '../settings/names.ts';

const TYPING_PAUSE_MS = 300;

interface AdviceProps {
  editorView: EditorView;
  hasProblems: boolean;
}

/** Says if the text is for another machine, or another BASIC. A program typed without a fault is not asked about. */
export function MachineAdvice({ editorView, hasProblems }: AdviceProps): ReactElement | null {
  const text = useEditorText((editor) => editor.text);
  const model = useMachine((machine) => machine.model);
  const [wasPasted, setPasted] = useState(false);
  const [advice, setAdvice] = useState<Advice>();
  const isInDoubt = text !== '' && (hasProblems || wasPasted);

  useEffect(() => {
    const notePaste = (): void => setPasted(true);
    editorView.dom.addEventListener('paste', notePaste);
    return () => editorView.dom.removeEventListener('paste', notePaste);
  }, [editorView]);

  useEffect(() => {
    let isWanted = true;
    const ask = async (): Promise<void> => {
      const answer = isInDoubt ? await advise('onProgram', text, model) : undefined;
      if (isWanted) setAdvice(answer?.foreign || answer?.machine !== model ? answer : undefined);
    };
    const pause = setTimeout(() => void ask(), TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(pause);
    };
  }, [text, model, isInDoubt]);

  if (!isInDoubt || !advice || (!advice.foreign && advice.machine === model)) return null;
  const { machine, reason, foreign } = advice;
  return (
    <div className="editor-advice">
      <p>{foreign ? describeForeign(foreign) : `This program fits ${MODEL_NAMES[machine]} better. ${reason}`}</p>
      {foreign?.fix && (
        <Button small variant="primary" onClick={() => void translateProgram()}>
          Translate it
        </Button>
      )}
      {!foreign && (
        <Button small variant="primary" onClick={() => void changeMachine(machine)}>
          Change to {MODEL_NAMES[machine]}
        </Button>
      )}
    </div>
  );
}
