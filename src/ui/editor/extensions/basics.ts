/** What the program's editor and a text file's have in common. */
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { nextDiagnostic, previousDiagnostic } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { type Extension, RangeSetBuilder } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';

const INNER_LINE_FEED = 0x0b;

export const CHECK_DELAY_MS = 400;

/** Goes after an editor's own keys. */
export const basics: Extension = [
  history(),
  search({ top: true }),
  highlightActiveLine(),
  highlightSpecialChars({
    // Few fonts have a picture of the character that stands for a line feed inside a line.
    render: (code, title, picture) =>
      Object.assign(document.createElement('span'), {
        className: 'cm-specialChar',
        title: code === INNER_LINE_FEED ? 'Line feed' : (title ?? ''),
        textContent: code === INNER_LINE_FEED ? '↵' : picture,
      }),
  }),
  keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap.filter(({ key }) => key !== 'Mod-Alt-g')]),
];

export const problemKeys: Extension = keymap.of([{ key: 'F8', run: nextDiagnostic, shift: previousDiagnostic }]);

export function savingKeys(save: (asksName: boolean) => void): Extension {
  const saving = (asksName: boolean) => (): boolean => {
    save(asksName);
    return true;
  };
  return keymap.of([{ key: 'Mod-s', run: saving(false), shift: saving(true), scope: 'editor search-panel' }]);
}

/** Gives each piece of a line its CSS class, if it has one. */
type Styler = (line: string) => { from: number; to: number; style?: string }[];

/** `isStale` names other updates than edits and scrolling after which the styles may differ. */
export function highlighter(styler: Styler, isStale?: (update: ViewUpdate) => boolean): Extension {
  return ViewPlugin.define(
    (view) => ({
      marks: highlight(view, styler),
      update(update: ViewUpdate) {
        if (update.docChanged || update.viewportChanged || isStale?.(update))
          this.marks = highlight(update.view, styler);
      },
    }),
    { decorations: ({ marks }) => marks },
  );
}

function highlight({ state, viewport }: EditorView, styler: Styler): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  for (let at = viewport.from; at < viewport.to;) {
    const line = state.doc.lineAt(at);
    for (const { from, to, style } of styler(line.text)) {
      if (style) marks.add(line.from + from, line.from + to, Decoration.mark({ class: style }));
    }
    at = line.to + 1;
  }
  return marks.finish();
}
