import { create } from 'zustand';
import { showPane } from './panes.ts';

/** The line that the editor was last asked to show: a new object each time. */
export const useLineRequest = create<{ request?: { line: number } }>(() => ({}));

export function showLine(line: number): void {
  showPane('editor');
  useLineRequest.setState({ request: { line } });
}
