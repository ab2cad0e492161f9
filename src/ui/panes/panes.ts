import { changeSettings, useSettings } from '../settings/settings.ts';
import { createEarly } from '../controls/early-store.ts';

/** The places beside and under the console, and the panes that take turns in each. */
export const GROUPS = {
  program: ['editor', 'help'],
  storage: ['drives', 'proms'],
  dock: ['variables', 'processor', 'memory', 'panel', 'printer', 'punch', 'userDriver'],
} as const;

export type Group = keyof typeof GROUPS;
export type TabbedPane = (typeof GROUPS)[Group][number];
export type Pane = TabbedPane | 'console';

interface Panes extends Record<Group, TabbedPane> {
  /** What a phone shows, having room for only one. */
  front: Group | 'console';
  /** Grows each time the console is asked for, so that it can take the focus. */
  consoleRequests: number;
}

export const usePanes = createEarly<Panes>(() => ({
  program: 'editor',
  storage: 'drives',
  dock: 'variables',
  front: 'console',
  consoleRequests: 0,
}));

function groupOf(pane: TabbedPane): Group {
  return (Object.keys(GROUPS) as Group[]).find((group) => GROUPS[group].some((other) => other === pane))!;
}

/** Brings a pane into view. The console also takes the focus. */
export function showPane(pane: Pane): void {
  if (pane === 'console') {
    return usePanes.setState(({ consoleRequests }) => ({ front: 'console', consoleRequests: consoleRequests + 1 }));
  }
  const group = groupOf(pane);
  usePanes.setState({ [group]: pane, front: group });
  if (useSettings.getState().isConsoleAlone) changeSettings({ isConsoleAlone: false });
  if (group === 'dock' && !useSettings.getState().isDockOpen) changeSettings({ isDockOpen: true });
}
