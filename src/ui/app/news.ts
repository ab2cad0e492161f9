import { create } from 'zustand';
import { ROLL_DEVICES, type Rolls, useRolls } from '../machine/rolls.ts';
import { type MachineStore, useMachine } from '../machine/store.ts';
import { useSettings } from '../settings/settings.ts';
import { showPane, type TabbedPane, usePanes } from '../panes/panes.ts';

/** The devices that have done something since their pane was last in view. */
export const useNews = create<Partial<Record<TabbedPane, boolean>>>(() => ({}));

const introduced = new Set<TabbedPane>();

/** A device's pane comes forward the first time that a program uses it. After that its tab is only marked. */
function announce(pane: TabbedPane): void {
  const isInView = usePanes.getState().dock === pane && useSettings.getState().isDockOpen;
  if (!introduced.has(pane)) showPane(pane);
  else if (!isInView && !useNews.getState()[pane]) useNews.setState({ [pane]: true });
  introduced.add(pane);
}

export function watchDevices(): void {
  usePanes.subscribe(({ dock }) => useNews.setState({ [dock]: false }));
  const checkRolls = (now: Rolls, before?: Rolls): void => {
    for (const device of ROLL_DEVICES) {
      if (now[device] !== before?.[device] && now[device].roll.bytes.length > 0) announce(device);
    }
  };
  const checkMachine = (now: MachineStore, before?: MachineStore): void => {
    if (now.lamps !== (before?.lamps ?? 0)) announce('panel');
    if (now.isUserDriverReading && !before?.isUserDriverReading) announce('userDriver');
  };
  useRolls.subscribe(checkRolls);
  useMachine.subscribe(checkMachine);
  // A link's program may have been quicker than this part of the page.
  checkRolls(useRolls.getState());
  checkMachine(useMachine.getState());
}
