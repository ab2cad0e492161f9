import { create } from 'zustand';
import { showPane } from './panes.ts';

/** The text file that the editor has yet to open. With no name, it is to make a new one. */
export const useTextRequest = create<{ request?: { drive: number; name?: string } }>(() => ({}));

export function editTextFile(drive: number, name?: string): void {
  showPane('editor');
  useTextRequest.setState({ request: { drive, name } });
}
