/** A CodeMirror for each open text file. It outlives the pane that shows it, and so do its cursor and undo history. */
import { insertNewlineKeepIndent, insertTab, isolateHistory } from '@codemirror/commands';
import { Annotation, type ChangeDesc, Compartment, EditorState, type Extension, MapMode } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { TextFile } from '../../storage/texts/text-file.ts';
import { basics, savingKeys } from '../editor/extensions/basics.ts';
import { differences } from '../editor/extensions/differences.ts';
import { save } from './actions.tsx';
import { assemblyLanguage } from './assembly/language.ts';
import { changeText, isAssemblySource, type OpenText, settled, useTexts } from './store.ts';

export interface TextView {
  view: EditorView;
  /** For the parts of the pane that React draws. */
  useViewState: UseBoundStore<StoreApi<{ state: EditorState }>>;
}

const TAB_COLUMNS = 8;

const fromDrive = Annotation.define<true>();
const byName = new Compartment();
const views = new Map<number, TextView>();

export function viewOf(text: OpenText): TextView {
  const made = views.get(text.id) ?? makeView(text);
  views.set(text.id, made);
  return made;
}

function makeView(text: OpenText): TextView {
  const { id } = text;
  const view = new EditorView({
    doc: text.content.text,
    extensions: [
      savingKeys((asksName) => save(id, { asksName })),
      keymap.of([
        { key: 'Tab', run: insertTab },
        { key: 'Enter', run: insertNewlineKeepIndent },
      ]),
      byName.of(extensionsFor(text)),
      lineNumbers(),
      basics,
      EditorState.tabSize.of(TAB_COLUMNS),
      EditorView.updateListener.of((update) => {
        if (update.docChanged && !update.transactions.some((each) => each.annotation(fromDrive))) noteEdit(id, update);
        if (update.transactions.length > 0) useViewState.setState({ state: update.state });
      }),
    ],
  });
  const useViewState = create(() => ({ state: view.state }));
  let shown = text;
  const stopFollowing = useTexts.subscribe(({ texts }) => {
    const [before, now] = [shown, texts.find((each) => each.id === id)];
    if (now) return follow(view, before, (shown = now));
    stopFollowing();
    views.delete(id);
    view.destroy();
  });
  return { view, useViewState };
}

function extensionsFor(text: OpenText): Extension {
  return [
    EditorView.contentAttributes.of({ 'aria-label': text.name, tabindex: '0' }),
    isAssemblySource(text) ? assemblyLanguage(text.id) : EditorView.lineWrapping,
  ];
}

function follow(view: EditorView, before: OpenText, now: OpenText): void {
  if (now.name !== before.name) view.dispatch({ effects: byName.reconfigure(extensionsFor(now)) });
  if (now.isEdited || now.content === before.content) return;
  const shown = view.state.doc.toString();
  if (shown === now.content.text) return;
  view.dispatch({
    changes: differences(shown, now.content.text),
    annotations: [fromDrive.of(true), isolateHistory.of('full')],
  });
}

function noteEdit(id: number, { state, changes }: ViewUpdate): void {
  changeText(id, (text) => {
    const content = { ...text.content, text: state.doc.toString(), oddEnds: moved(text.content.oddEnds, changes) };
    return settled({ ...text, content, isEdited: true });
  });
}

/** An odd line end stays with its line break for as long as that lasts. */
function moved(oddEnds: TextFile['oddEnds'], changes: ChangeDesc): TextFile['oddEnds'] {
  return oddEnds.flatMap(([at, end]): TextFile['oddEnds'] => {
    const now = at < changes.length ? changes.mapPos(at, 1, MapMode.TrackAfter) : null;
    return now === null ? [] : [[now, end]];
  });
}
