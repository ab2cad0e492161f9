import type { ReactElement } from 'react';
import { create } from 'zustand';

interface OpenDialog {
  key: number;
  element: ReactElement;
}

/** `OpenDialogs` shows these, so that they appear whichever pane is in view. */
export const useDialogs = create<{ dialogs: OpenDialog[] }>(() => ({ dialogs: [] }));

let shownSoFar = 0;

/** Shows a dialog until it calls `close`, and gives its answer. */
export function showDialog<Answer = never>(
  render: (close: (answer?: Answer) => void) => ReactElement,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const key = shownSoFar++;
    const element = render((answer) => {
      useDialogs.setState(({ dialogs }) => ({ dialogs: dialogs.filter((dialog) => dialog.key !== key) }));
      resolve(answer);
    });
    useDialogs.setState(({ dialogs }) => ({ dialogs: [...dialogs, { key, element }] }));
  });
}
