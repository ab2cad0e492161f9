import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  moveCompletionSelection,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { type Command, keymap } from '@codemirror/view';
import { formsOf } from '../../help/forms.ts';
import { lexemeAtPosition } from './positions.ts';
import type { Model } from '../../../engine/execution/model.ts';
import { currentModel } from '../../machine/model.ts';

function wordsOf({ name, dialect }: Model): Completion[] {
  return Object.entries({ ...dialect.keywords.all, ...formsOf(name) })
    .filter(([word]) => /^[A-Z][A-Z $(]*$/.test(word))
    .map(([label, { syntax, help }]) => ({ label, info: `${syntax}\n${help}` }))
    .sort((a, b) => a.label.length - b.label.length);
}

function keywordsAt(context: CompletionContext): CompletionResult | null {
  const model = currentModel();
  // Where names are long, a keyword cannot start after a point or a digit in one.
  const typed = context.matchBefore(model.dialect.names.significant > 2 ? /(?:[a-z][a-z\d.]*)?\$?/i : /[a-z]*\$?/i);
  const kind = lexemeAtPosition(context.state.doc, context.pos - 1)?.kind;
  if (!typed || kind === 'string' || kind === 'remark' || kind === 'data') return null;
  // One letter is far more likely a variable, and a whole keyword needs nothing more.
  const word = typed.text.toUpperCase();
  if (!context.explicit && (word.length < 2 || word in model.dialect.keywords.all)) return null;
  return { from: typed.from, options: wordsOf(model).filter(({ label }) => label.startsWith(word)), filter: false };
}

const acceptFirst: Command = (view) =>
  acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view));

/** Nothing is selected until an arrow key is pressed, so Enter after the name `AB` starts a line and does not give ABS. */
export const completion: Extension = [
  autocompletion({ override: [keywordsAt], selectOnOpen: false, icons: false, interactionDelay: 0 }),
  keymap.of([{ key: 'Tab', run: acceptFirst }]),
];
