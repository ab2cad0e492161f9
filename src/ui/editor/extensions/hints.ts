/** Help on a keyword, and a preview of the line that a reference names: under the pointer, or at the cursor on request. */
import type { Extension, Text } from '@codemirror/state';
import { activateHover, closeHoverTooltips, type Command, EditorView, hoverTooltip, keymap } from '@codemirror/view';
import { formsOf } from '../../help/forms.ts';
import { lexemeAtPosition, rowsByNumber } from './positions.ts';
import { currentModel } from '../../machine/model.ts';

interface Hint {
  from: number;
  to: number;
  code: string;
  text: string;
}

function hintAt(doc: Text, position: number): Hint | undefined {
  const lexeme = lexemeAtPosition(doc, position);
  if (!lexeme) return undefined;
  const { from, to, keyword, target } = lexeme;
  if (keyword) {
    const model = currentModel();
    const ahead = doc.sliceString(from, doc.lineAt(from).to).toUpperCase().replaceAll(' ', '');
    const form = Object.entries(formsOf(model.name)).find(([name]) => ahead.startsWith(name.replace(' ', '')))?.[1];
    const { syntax, help } = form ?? model.dialect.keywords.all[keyword];
    return { from, to, code: syntax, text: help };
  }
  const row = target === undefined ? undefined : rowsByNumber(doc).get(target);
  return row && { from, to, code: row.text, text: 'Ctrl+click or F12 goes there.' };
}

const hover = hoverTooltip(
  ({ state }, position, side) => {
    const hint = hintAt(state.doc, side < 0 ? Math.max(0, position - 1) : position);
    if (!hint) return null;
    const dom = Object.assign(document.createElement('div'), { className: 'editor-hint' });
    dom.append(Object.assign(document.createElement('code'), { textContent: hint.code }), hint.text);
    return { pos: hint.from, end: hint.to, create: () => ({ dom }) };
  },
  { hideOnChange: true },
);

const showHint: Command = (view) => {
  const hint = hintAt(view.state.doc, view.state.selection.main.head);
  if (!hint) return true;
  activateHover(view, hint.from, 1, { until: ({ selection, docChanged }) => docChanged || selection !== undefined });
  view.dispatch({ effects: EditorView.announce.of(`${hint.code}. ${hint.text}`) });
  return true;
};

const closeHint: Command = (view) => {
  view.dispatch({ effects: closeHoverTooltips });
  return false;
};

export const hints: Extension = [
  hover,
  keymap.of([
    { key: 'Mod-i', run: showHint },
    { key: 'Escape', run: closeHint },
  ]),
];
