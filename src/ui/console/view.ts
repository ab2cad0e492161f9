import { createEarly } from '../controls/early-store.ts';

/** What passes between the terminal, which is outside React, and the controls around it. */
export const useConsoleView = createEarly(() => ({
  /** The size of its letters now, in pixels. */
  fontSize: 0,
  /** These grow each time that it is asked to clear, and each time that its bell rings. */
  clearings: 0,
  bells: 0,
}));

export function clearConsole(): void {
  useConsoleView.setState(({ clearings }) => ({ clearings: clearings + 1 }));
}
