import { redo, redoDepth, undo, undoDepth } from '@codemirror/commands';
import { openSearchPanel } from '@codemirror/search';
import type { Command } from '@codemirror/view';
import { Redo2, Save, SaveAll, Search, Undo2 } from 'lucide-react';
import { type ReactElement, useEffect, useRef } from 'react';
import { Button, IconButton } from '../controls/Button.tsx';
import { pathOf } from '../drives/names.ts';
import { save, takeDriveVersion } from './actions.tsx';
import { addAsData, assembleAndLoad } from './assembly/actions.ts';
import { AssemblyStatus } from './assembly/AssemblyStatus.tsx';
import { isAssemblySource, type OpenText } from './store.ts';
import { viewOf } from './text-view.ts';

export function TextPane({ text }: { text: OpenText }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const { view, useViewState } = viewOf(text);
  const state = useViewState(({ state }) => state);
  const { id, drive, name } = text;
  const doing = (command: Command) => (): void => {
    view.focus();
    command(view);
  };

  useEffect(() => {
    host.current!.append(view.dom);
    // An empty file is there to be typed in. Any other would only bring up a phone's keyboard.
    if (view.state.doc.length === 0) view.focus();
    return () => view.dom.remove();
  }, [view]);

  return (
    <>
      <div className="pane-bar text-bar">
        <IconButton
          small
          icon={Save}
          label="Save"
          title={`Save ${pathOf(drive, name)} (Ctrl+S)`}
          onClick={() => save(id)}
        />
        <IconButton small icon={SaveAll} label="Save as" onClick={() => save(id, { asksName: true })} />
        <IconButton small icon={Undo2} label="Undo" disabled={undoDepth(state) === 0} onClick={doing(undo)} />
        <IconButton small icon={Redo2} label="Redo" disabled={redoDepth(state) === 0} onClick={doing(redo)} />
        <IconButton small icon={Search} label="Find" onClick={doing(openSearchPanel)} />
        <span className="spacer" />
        {isAssemblySource(text) && (
          <>
            <Button
              small
              variant="quiet"
              title="Put the code into the BASIC program, as DATA lines and a loader"
              onClick={() => addAsData(id, view)}
            >
              To DATA
            </Button>
            <Button
              small
              title="Assemble it, and load it above BASIC (Ctrl+Enter)"
              onClick={() => assembleAndLoad(id, view)}
            >
              Assemble
            </Button>
          </>
        )}
      </div>
      <div className="editor text-editor" ref={host} />
      <div className="editor-status" aria-live="polite">
        <DriveStatus text={text} />
        {isAssemblySource(text) && <AssemblyStatus text={text} view={view} state={state} />}
      </div>
    </>
  );
}

function DriveStatus({ text: { id, drive, name, base, onDrive, isEdited } }: { text: OpenText }): ReactElement | null {
  const path = pathOf(drive, name);
  if (!onDrive) return <p>{path} is no longer on the drive. Save puts it back.</p>;
  if (onDrive.crc !== base) {
    return (
      <div className="editor-problem">
        <p>{path} has changed on the drive since your edits began. Save will ask before it replaces that.</p>
        <Button small onClick={() => takeDriveVersion(id)}>
          Take the drive's version
        </Button>
      </div>
    );
  }
  return onDrive.isProtected && isEdited ? (
    <p className="dim">{path} is write-protected, so Save makes a copy.</p>
  ) : null;
}
