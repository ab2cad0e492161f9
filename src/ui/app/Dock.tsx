import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../controls/Button.tsx';
import { changeSettings, useSettings } from '../settings/settings.ts';
import { PaneGroup } from './PaneGroup.tsx';

/** The panes under the console, which fold away to their tabs. */
export function Dock(): ReactElement {
  const isOpen = useSettings((settings) => settings.isDockOpen);
  return (
    <PaneGroup group="dock" label="Tools" isClosed={!isOpen}>
      <IconButton
        small
        className="wide-only"
        icon={isOpen ? ChevronDown : ChevronUp}
        label={isOpen ? 'Fold the tools away' : 'Show the tools'}
        onClick={() => changeSettings({ isDockOpen: !isOpen })}
      />
    </PaneGroup>
  );
}
