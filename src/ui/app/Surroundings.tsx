import { lazy, type ReactElement } from 'react';
import { CapitalsSwitch } from '../console/CapitalsSwitch.tsx';
import { InputLine } from '../console/InputLine.tsx';
import { OpenDialogs } from '../controls/OpenDialogs.tsx';
import { DropTarget } from '../drives/DropTarget.tsx';
import { ExampleHint } from '../drives/ExampleHint.tsx';
import { Notices } from '../notices/Notices.tsx';
import { LinkBanner } from '../share/LinkBanner.tsx';
import { Dock } from './Dock.tsx';
import { Guard } from './Guard.tsx';
import { PaneGroup } from './PaneGroup.tsx';
import { Splitter } from './Splitter.tsx';
import { Switcher } from './Switcher.tsx';
import { Toolbar } from './Toolbar.tsx';

const ErrorNote = lazy(async () => ({ default: (await import('../explain/ErrorNote.tsx')).ErrorNote }));

export function Surroundings({ isEmbedded }: { isEmbedded: boolean }): ReactElement {
  if (isEmbedded) {
    return (
      <>
        <div className="above">
          <LinkBanner />
        </div>
        <CapitalsSwitch />
        <div className="below">
          <InputLine />
        </div>
        <Notices />
      </>
    );
  }
  return (
    <>
      <Toolbar />
      <div className="above">
        <LinkBanner />
      </div>
      <CapitalsSwitch />
      <div className="below">
        <ExampleHint />
        <Guard>
          <ErrorNote />
        </Guard>
        <InputLine />
      </div>
      <Splitter setting="sideWidth" label="Width of the side panes" />
      <div className="side">
        <PaneGroup group="program" label="Program" />
        <Splitter setting="drivesHeight" label="Height of the storage pane" />
        <PaneGroup group="storage" label="Storage" />
      </div>
      <Splitter setting="dockHeight" label="Height of the tools" />
      <Dock />
      <Switcher />
      <DropTarget />
      <OpenDialogs />
      <Notices />
    </>
  );
}
