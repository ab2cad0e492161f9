import { BookOpen, Code, Save, SquareTerminal, Wrench } from 'lucide-react';
import type { ReactElement } from 'react';
import { type Tab, Tabs } from '../controls/Tabs.tsx';
import { showPane, usePanes } from '../panes/panes.ts';

type View = 'console' | 'editor' | 'drives' | 'dock' | 'help';

const VIEWS: readonly Tab<View>[] = [
  { id: 'console', label: 'Console', icon: SquareTerminal },
  { id: 'editor', label: 'Editor', icon: Code },
  { id: 'drives', label: 'Drives', icon: Save },
  { id: 'dock', label: 'Tools', icon: Wrench },
  { id: 'help', label: 'Help', icon: BookOpen },
];

function show(view: View): void {
  // The console does not take the focus here, or the arrow keys could not pass its tab.
  if (view === 'console') usePanes.setState({ front: 'console' });
  else showPane(view === 'dock' ? usePanes.getState().dock : view);
}

/** A phone's tabs, at the foot of the screen. */
export function Switcher(): ReactElement {
  const selected = usePanes(({ front, program }) => {
    if (front === 'program') return program as View;
    return front === 'storage' ? 'drives' : front;
  });
  return (
    <div className="switcher">
      <Tabs label="Views" tabs={VIEWS} selected={selected} onSelect={show} />
    </div>
  );
}
