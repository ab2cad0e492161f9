import { isolateHistory } from '@codemirror/commands';
import { Annotation, EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { create } from 'zustand';
import { useDebugger } from '../debugger/store.ts';
import { useMachine } from '../machine/store.ts';
import { autoNumber } from './extensions/auto-number.ts';
import { basics, savingKeys } from './extensions/basics.ts';
import { cleanInput } from './extensions/clean-input.ts';
import { completion } from './extensions/completion.ts';
import { type DebugMarks, debugMarks, setDebugMarks } from './extensions/debug-marks.ts';
import { diagnostics } from './extensions/diagnostics.ts';
import { differences } from './extensions/differences.ts';
import { highlighting } from './extensions/highlighting.ts';
import { hints } from './extensions/hints.ts';
import { jumping } from './extensions/jump.ts';
import { followMachine, machineAccess } from './extensions/machine.ts';
import { rowsByNumber } from './extensions/positions.ts';
import { runProgram } from '../program/run-program.ts';
import { followProgramFile, saveProgram } from './save.tsx';
import { editText, finishTyping, useEditorText } from '../program/sync.ts';

const fromMachine = Annotation.define<true>();

/** For the parts of the pane that React draws. */
export const useEditorState = create<{ state: EditorState }>(() => ({ state: EditorState.create() }));

/** Makes the page's one editor. It outlives the pane that shows it, and so do its cursor and undo history. */
export function openEditor(): EditorView {
  const editorView = new EditorView({ doc: useEditorText.getState().text, extensions: extensions() });
  useEditorState.setState({ state: editorView.state });
  useEditorText.subscribe(({ text }) => showText(editorView, text));
  followDebugger(editorView);
  followMachine(editorView);
  followProgramFile();
  return editorView;
}

function extensions(): Extension {
  return [
    keymap.of([{ key: 'Mod-Enter', run: () => Boolean(runProgram()) }]),
    savingKeys((asksName) => saveProgram({ asksName })),
    autoNumber,
    cleanInput,
    completion,
    debugMarks,
    diagnostics,
    highlighting,
    hints,
    jumping,
    machineAccess(),
    basics,
    // A stored line may hold a carriage return, which must not split it.
    EditorState.lineSeparator.of('\n'),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Program', tabindex: '0' }),
    EditorView.domEventObservers({ blur: finishTyping }),
    EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (docChanged && !transactions.some((each) => each.annotation(fromMachine))) editText(state.doc.toString());
      if (transactions.length > 0) useEditorState.setState({ state });
    }),
  ];
}

function showText(editorView: EditorView, text: string): void {
  const shown = editorView.state.doc.toString();
  if (text === shown) return;
  editorView.dispatch({
    changes: differences(shown, text),
    annotations: [fromMachine.of(true), isolateHistory.of('full')],
  });
}

function followDebugger(editorView: EditorView): void {
  let shownMarks: DebugMarks | undefined;

  function showDebugMarks(): void {
    const { breakpoints, counts, view } = useDebugger.getState();
    const { state, pausedLine } = useMachine.getState();
    const currentLine = pausedLine ?? (state === 'command' || state === 'editing' ? view?.line : undefined);
    const hasMoved = currentLine !== shownMarks?.currentLine;
    if (!hasMoved && breakpoints === shownMarks?.breakpoints && counts === shownMarks.counts) return;

    shownMarks = { breakpoints, counts, currentLine };
    const row = hasMoved && currentLine !== undefined && rowsByNumber(editorView.state.doc).get(currentLine);
    const scroll = row ? [EditorView.scrollIntoView(row.from, { yMargin: 60 })] : [];
    editorView.dispatch({ effects: [setDebugMarks.of(shownMarks), ...scroll] });
  }

  useDebugger.subscribe(showDebugMarks);
  useMachine.subscribe(showDebugMarks);
  showDebugMarks();
}
