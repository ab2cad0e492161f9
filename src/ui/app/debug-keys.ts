import { numberOf } from '../../engine/analysis/syntax/line.ts';
import { resume } from '../debugger/resume.ts';
import { toggleBreakpoint, useDebugger } from '../debugger/store.ts';
import { machine } from '../machine/client.ts';
import { notify } from '../notices/notices.ts';

/** Lets the editor's keys for the debugger work at the console too. */
export function listenForDebugKeys(): void {
  addEventListener('keydown', (event) => {
    const { key, shiftKey, ctrlKey, altKey, metaKey, target } = event;
    const isAtConsole = target instanceof Element && target.closest('#console, .input-line') !== null;
    if (!isAtConsole || ctrlKey || altKey || metaKey || (key !== 'F9' && key !== 'F10')) return;
    event.preventDefault();
    void (key === 'F9' ? toggleHere() : resume(shiftKey ? 'step' : 'over'));
  });
}

/** The line is the one at which the program has stopped, or else the one at the editor's cursor. */
async function toggleHere(): Promise<void> {
  const line = (await machine.inspect()).line ?? (await lineAtCursor());
  if (line === undefined) return;
  toggleBreakpoint(line);
  const change = useDebugger.getState().breakpoints.has(line) ? 'set at' : 'removed from';
  notify({ key: 'breakpoint', text: `Breakpoint ${change} line ${line}.` });
}

async function lineAtCursor(): Promise<number | undefined> {
  const { useEditorState } = await import('../editor/editor-view.ts');
  const { doc, selection } = useEditorState.getState().state;
  return numberOf(doc.lineAt(selection.main.head).text);
}
