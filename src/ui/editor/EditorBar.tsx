import { redo, redoDepth, undo, undoDepth } from '@codemirror/commands';
import { openSearchPanel } from '@codemirror/search';
import type { Command, EditorView } from '@codemirror/view';
import { CircleDot, CornerDownRight, Download, Flame, ListOrdered, Redo2, Save, Search, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, IconButton } from '../controls/Button.tsx';
import { setProfiling, useDebugger } from '../debugger/store.ts';
import { useEditorState } from './editor-view.ts';
import { toggleBreakpointAtCursor } from './extensions/debug-marks.ts';
import { followReference, targetAtCursor } from './extensions/jump.ts';
import { renumber } from './extensions/renumber.ts';
import { downloadText, saveProgram } from './save.tsx';

export function EditorBar({ editorView }: { editorView: EditorView }): ReactElement {
  const state = useEditorState(({ state }) => state);
  const isProfiling = useDebugger(({ counts }) => counts !== undefined);
  const isEmpty = state.doc.length === 0;
  const doing = (command: Command) => (): void => {
    editorView.focus();
    command(editorView);
  };
  return (
    <div className="pane-bar editor-bar">
      <Button
        small
        variant="quiet"
        icon={Save}
        title="Save on a drive (Ctrl+S)"
        disabled={isEmpty}
        onClick={() => saveProgram()}
      >
        Save
      </Button>
      <IconButton small icon={Download} label="Download" disabled={isEmpty} onClick={downloadText} />
      <IconButton small icon={Undo2} label="Undo" disabled={undoDepth(state) === 0} onClick={doing(undo)} />
      <IconButton small icon={Redo2} label="Redo" disabled={redoDepth(state) === 0} onClick={doing(redo)} />
      <IconButton small icon={Search} label="Find" onClick={doing(openSearchPanel)} />
      <IconButton
        small
        icon={CornerDownRight}
        label="Follow this line's jump (F12)"
        disabled={targetAtCursor(state) === undefined}
        onClick={doing(followReference)}
      />
      <IconButton
        small
        icon={CircleDot}
        label="Pause at this line (F9)"
        disabled={isEmpty}
        onClick={doing(toggleBreakpointAtCursor)}
      />
      <span className="spacer" />
      <Button
        small
        variant="quiet"
        icon={ListOrdered}
        title="Renumber in tens"
        disabled={isEmpty}
        onClick={() => renumber(editorView)}
      >
        Renumber
      </Button>
      <Button
        small
        variant="quiet"
        icon={Flame}
        title="Count how often each line is entered"
        aria-pressed={isProfiling}
        onClick={() => setProfiling(!isProfiling)}
      >
        Profile
      </Button>
    </div>
  );
}
