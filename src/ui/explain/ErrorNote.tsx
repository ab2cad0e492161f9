import { Languages, Pencil, Play, Wrench, X } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { ErrorCode, errorMessage } from '../../engine/errors.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { LineLink } from '../panes/LineLink.tsx';
import { typedLines } from '../program/sync.ts';
import { showPane } from '../panes/panes.ts';
import { machine } from '../machine/client.ts';
import { type MachineError, useMachine } from '../machine/store.ts';
import { applyCure } from './cure.ts';
import { type Explanation, explainError } from './explain.ts';
import { currentModel } from '../machine/model.ts';
import type { Advice } from '../machine/advice.ts';
import { advise } from '../machine/adviser.ts';
import { changeMachine } from '../program/change-machine.ts';
import { runProgram } from '../program/run-program.ts';
import { describeForeign, translateProgram } from '../program/translate.ts';
import { MODEL_NAMES } from '../settings/names.ts';
import './error-note.css';

interface Note extends Explanation {
  error: MachineError;
  /** The program that it speaks of. */
  listing: string;
}

export function ErrorNote(): ReactElement {
  const error = useMachine(({ error }) => error);
  const listing = useMachine(({ listing }) => listing);
  const isInEdit = useMachine(({ state }) => state === 'editing');
  const isAtPrompt = useMachine(({ state }) => state === 'command');
  const [note, setNote] = useState<Note>();
  const [advised, setAdvised] = useState<Advice & { error: MachineError }>();

  useEffect(() => {
    if (!error) return;
    const { listing, model } = useMachine.getState();
    if (error.line !== undefined && listing !== '')
      void advise('afterError', listing, model, error).then((advice) => setAdvised(advice && { ...advice, error }));
    const failure = { ...error, typed: typedLines.latest };
    void machine
      .inspect()
      .then((view) => setNote({ error, listing, ...explainError(currentModel(), failure, listing, view) }));
  }, [error]);

  if (!note || note.error !== error || note.listing !== listing) return <div role="status" />;
  const { meaning, cause, cure } = note;
  const { code, line, detail } = error;
  const { machine: better, reason, foreign }: Partial<Advice> = advised?.error === error ? advised : {};

  function dismiss(): void {
    setNote(undefined);
    showPane('console');
  }

  async function runAfter(change: () => Promise<boolean>): Promise<void> {
    dismiss();
    if (await change()) await runProgram();
  }

  function openInEdit(): void {
    void machine.command(`EDIT ${line}`);
    showPane('console');
  }

  return (
    <div role="status" className="error-note">
      <div>
        <p>
          <strong>{errorMessage(code, currentModel().dialect.errors.messages)}</strong>
          {line !== undefined && (
            <>
              {' '}
              in <LineLink line={line} />
            </>
          )}
          . {detail} {cause} <span className={detail || cause ? 'dim' : undefined}>{meaning}</span>
        </p>
        {(foreign || reason) && <p>{foreign ? describeForeign(foreign) : reason}</p>}
        {isInEdit && (
          <p className="dim">
            The console has opened this line in EDIT. Press Q there to leave it, or mend the line in the editor.
          </p>
        )}
        <div className="error-offers">
          {foreign?.fix && (
            <Button small variant="primary" icon={Languages} onClick={() => void runAfter(translateProgram)}>
              Translate it, and try again
            </Button>
          )}
          {!foreign && better && reason && (
            <Button small variant="primary" icon={Play} onClick={() => void runAfter(() => changeMachine(better))}>
              Run it on {MODEL_NAMES[better]}
            </Button>
          )}
          {cure && (
            <Button
              small
              icon={Wrench}
              onClick={() => {
                dismiss();
                void applyCure(cure, listing, line !== undefined);
              }}
            >
              {line === undefined ? cure.label : `${cure.label}, and try again`}
            </Button>
          )}
          {code === ErrorCode.Syntax && line !== undefined && isAtPrompt && listing !== '' && (
            <Button
              small
              icon={Pencil}
              title="Open the line in BASIC's own editor, at the console"
              onClick={openInEdit}
            >
              EDIT {line}
            </Button>
          )}
        </div>
      </div>
      <IconButton small icon={X} label="Dismiss this note" onClick={dismiss} />
    </div>
  );
}
