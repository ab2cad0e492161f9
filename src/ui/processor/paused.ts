import { useDebugger } from '../debugger/store.ts';
import { useMachine } from '../machine/store.ts';
import { showPane, usePanes } from '../panes/panes.ts';

export function useIsProcessorPaused(): boolean {
  const isPaused = useMachine(({ state }) => state === 'paused');
  return useDebugger(({ view }) => view?.processor !== undefined) && isPaused;
}

/** Brings the 8080's pane forward as a step enters a routine, and afterwards puts back what it covered. */
export function followProcessor(): void {
  let covered = usePanes.getState();
  useDebugger.subscribe(({ view }, before) => {
    if (Boolean(view?.processor) === Boolean(before.view?.processor)) return;
    const now = usePanes.getState();
    if (view?.processor) {
      covered = now;
      showPane('processor');
    } else if (now.dock === 'processor') {
      usePanes.setState({ dock: covered.dock, front: now.front === 'dock' ? covered.front : now.front });
    }
  });
}
