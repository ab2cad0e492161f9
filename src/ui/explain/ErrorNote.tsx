import { Pencil, Wrench, X } from 'lucide-react';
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

  useEffect(() => {
    if (!error) return;
    const { listing } = useMachine.getState();
    const failure = { ...error, typed: typedLines.latest };
    void machine
      .inspect()
      .then((view) => setNote({ error, listing, ...explainError(currentModel(), failure, listing, view) }));
  }, [error]);

  if (!note || note.error !== error || note.listing !== listing) return <div role="status" />;
  const { meaning, cause, cure } = note;
  const { code, line, detail } = error;

  function dismiss(): void {
    setNote(undefined);
    showPane('console');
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
        {isInEdit && (
          <p className="dim">
            The console has opened this line in EDIT. Press Q there to leave it, or mend the line in the editor.
          </p>
        )}
        <div className="error-offers">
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
