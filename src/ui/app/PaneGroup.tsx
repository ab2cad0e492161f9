import type { ReactElement, ReactNode } from 'react';
import { Tabs } from '../controls/Tabs.tsx';
import { useMachine } from '../machine/store.ts';
import { useIsProcessorPaused } from '../processor/paused.ts';
import { Guard } from './Guard.tsx';
import { useNews } from './news.ts';
import { PANES } from './pane-table.ts';
import { type Group, GROUPS, showPane, type TabbedPane, usePanes } from '../panes/panes.ts';

interface PaneGroupProps {
  group: Group;
  label: string;
  isClosed?: boolean;
  /** Controls at the end of the tab strip. */
  children?: ReactNode;
}

/** A strip of tabs, and the pane that is selected among them. */
export function PaneGroup({ group, label, isClosed, children }: PaneGroupProps): ReactElement {
  const chosen = usePanes((panes) => panes[group]);
  const model = useMachine((machine) => machine.model);
  const news = useNews();
  const isInRoutine = useIsProcessorPaused();
  const isOn = (pane: TabbedPane): boolean =>
    pane === 'processor' ? isInRoutine : (PANES[pane].isOn?.(model) ?? true);
  const panes: TabbedPane[] = GROUPS[group].filter(isOn);
  const selected = isClosed ? undefined : (panes.find((pane) => pane === chosen) ?? panes[0]);
  const tabs = panes.map((id) => ({ id, label: PANES[id].label, hasNews: news[id] }));
  return (
    <div className={`group group-${group}`}>
      <div className="group-head">
        <Tabs label={label} tabs={tabs} selected={selected} onSelect={showPane} />
        {children}
      </div>
      {panes
        // The editor stays, out of sight, since it holds text that is not in the machine yet.
        .filter((pane) => pane === selected || pane === 'editor')
        .map((pane) => {
          const { label, Content, isRegion } = PANES[pane];
          return (
            <section key={pane} className="pane" aria-label={isRegion ? undefined : label} hidden={pane !== selected}>
              <Guard>
                <Content />
              </Guard>
            </section>
          );
        })}
    </div>
  );
}
