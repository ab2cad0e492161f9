/** Breakpoints, the current line and the profiler's counts, drawn beside the rows that have their BASIC numbers. */
import { type EditorState, type Extension, RangeSet, StateEffect, StateField, type Text } from '@codemirror/state';
import { type Command, Decoration, EditorView, gutter, GutterMarker, keymap } from '@codemirror/view';
import { resume } from '../../debugger/resume.ts';
import { toggleBreakpoint } from '../../debugger/store.ts';
import { numberOf } from '../../../engine/analysis/syntax/line.ts';
import { rowsByNumber } from './positions.ts';

export interface DebugMarks {
  breakpoints: ReadonlySet<number>;
  counts?: ReadonlyMap<number, number>;
  currentLine?: number;
}

export const setDebugMarks = StateEffect.define<DebugMarks>();

const marks = StateField.define<DebugMarks>({
  create: () => ({ breakpoints: new Set() }),
  update: (value, { effects }) => effects.findLast((effect) => effect.is(setDebugMarks))?.value ?? value,
});

class Mark extends GutterMarker {
  constructor(
    private readonly className: string,
    private readonly title: string,
    private readonly text = '',
    private readonly heat = 0,
  ) {
    super();
  }

  override eq(other: Mark): boolean {
    return this.title === other.title && this.heat === other.heat;
  }

  override toDOM(): Node {
    const { className, title, text } = this;
    const element = Object.assign(document.createElement('div'), { className, title, textContent: text });
    element.style.setProperty('--heat', `${this.heat}`);
    return element;
  }
}

const BREAKPOINT = new Mark('editor-breakpoint', 'Breakpoint');
const NEVER_REACHED = new Mark('editor-count editor-unreached', 'Never reached', 'never');
const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

function breakpointMarks(state: EditorState): RangeSet<Mark> {
  const rows = rowsByNumber(state.doc);
  const starts = [...state.field(marks).breakpoints].flatMap((line) => rows.get(line)?.from ?? []);
  return RangeSet.of(
    starts.map((from) => BREAKPOINT.range(from)),
    true,
  );
}

/** Nobody expects a remark or DATA to be reached, so they are left out. */
export function unreachedLines(doc: Text, counts: ReadonlyMap<number, number>): number[] {
  return [...rowsByNumber(doc)]
    .filter(([line, { text }]) => !counts.has(line) && !/^[\d\s]*(REM|'|DATA)/i.test(text))
    .map(([line]) => line);
}

function countMarks(state: EditorState): RangeSet<Mark> {
  const { counts } = state.field(marks);
  if (!counts?.size) return RangeSet.empty;
  const most = Math.max(...counts.values());
  const unreached = new Set(unreachedLines(state.doc, counts));
  const ranges = [...rowsByNumber(state.doc)].flatMap(([line, { from }]) => {
    const count = counts.get(line);
    if (!count) return unreached.has(line) ? NEVER_REACHED.range(from) : [];
    const heat = Math.log1p(count) / Math.log1p(most);
    const shown = count < 10_000 ? `${count}` : COMPACT.format(count);
    return new Mark('editor-count', `Entered ${count.toLocaleString('en')} times`, shown, heat).range(from);
  });
  return RangeSet.of(ranges, true);
}

function toggleAt(view: EditorView, position: number): boolean {
  const line = numberOf(view.state.doc.lineAt(position).text);
  if (line === undefined || !rowsByNumber(view.state.doc).has(line)) return true;
  const news = `Breakpoint ${view.state.field(marks).breakpoints.has(line) ? 'removed from' : 'set at'} line ${line}`;
  toggleBreakpoint(line);
  view.dispatch({ effects: EditorView.announce.of(news) });
  return true;
}

export const toggleBreakpointAtCursor: Command = (view) => toggleAt(view, view.state.selection.main.head);

const stepping =
  (how: 'step' | 'over'): Command =>
  () => {
    void resume(how);
    return true;
  };

export const debugMarks: Extension = [
  marks,
  gutter({ class: 'editor-counts', markers: ({ state }) => countMarks(state) }),
  gutter({
    class: 'editor-breakpoints',
    renderEmptyElements: true,
    markers: ({ state }) => breakpointMarks(state),
    domEventHandlers: { mousedown: (view, { from }) => toggleAt(view, from) },
  }),
  EditorView.decorations.compute([marks, 'doc'], (state) => {
    const row = rowsByNumber(state.doc).get(state.field(marks).currentLine ?? -1);
    const attributes = { class: 'editor-current', 'aria-current': 'step' };
    return row ? Decoration.set(Decoration.line({ attributes }).range(row.from)) : Decoration.none;
  }),
  keymap.of([
    { key: 'F9', run: toggleBreakpointAtCursor },
    { key: 'F10', run: stepping('over'), shift: stepping('step') },
  ]),
];
