import { Gauge, Minimize, Play, Settings2, Square } from 'lucide-react';
import { lazy, type ReactElement, useState } from 'react';
import { isIntelModel, type MachineState } from '../../engine/host.ts';
import { control } from '../console/control-keys.ts';
import { ControlKeysMenu } from '../console/ControlKeysMenu.tsx';
import { useTerminalKind } from '../console/terminal-kind.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { DebugControls } from '../debugger/DebugControls.tsx';
import { runProgram } from '../program/run-program.ts';
import { pressKeys } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';
import { describeSpeed, TERMINAL_NAMES } from '../settings/names.ts';
import { useSettings } from '../settings/settings.ts';
import { ShareButton } from '../share/ShareButton.tsx';
import { Guard } from './Guard.tsx';
import { MachineMenu } from './MachineMenu.tsx';
import { showPane } from '../panes/panes.ts';
import { fillWindow, ViewMenu } from './ViewMenu.tsx';

const SettingsDialog = lazy(async () => ({ default: (await import('./SettingsDialog.tsx')).SettingsDialog }));

const STATE_NAMES: Record<MachineState, string> = {
  command: 'Ready',
  editing: 'Editing a line',
  running: 'Running',
  input: 'Waiting for input',
  paused: 'Paused',
  system: 'In ISIS-II',
};

function interrupt(): void {
  pressKeys(control('C'));
  showPane('console');
}

export function Toolbar(): ReactElement {
  // CP/M has no prompt here: after SYSTEM, BASIC is back at once.
  const state = useMachine(({ state, model }) => (state === 'system' && !isIntelModel(model) ? 'command' : state));
  const terminal = useTerminalKind(({ kind }) => kind);
  const speed = useSettings(describeSpeed);
  const isConsoleAlone = useSettings((settings) => settings.isConsoleAlone);
  const [areSettingsOpen, setSettingsOpen] = useState(false);
  return (
    <div className="toolbar">
      <h1>BASIC-80</h1>
      <Button variant="primary" className="labelled" icon={Play} onClick={() => void runProgram()}>
        Run
      </Button>
      <Button className="labelled" icon={Square} title="CONTROL-C" onClick={interrupt}>
        Break
      </Button>
      <DebugControls />
      <span className="state" data-state={state}>
        {STATE_NAMES[state]}
      </span>
      <span className="spacer" />
      {isConsoleAlone && (
        <Button className="wide-only" icon={Minimize} onClick={() => fillWindow(false)}>
          Show the panes
        </Button>
      )}
      <MachineMenu />
      <Button
        variant="quiet"
        className="wide-only"
        icon={Gauge}
        title="Change the speed or the terminal"
        onClick={() => setSettingsOpen(true)}
      >
        {terminal === 'ansi' ? speed : `${speed}, ${TERMINAL_NAMES[terminal]}`}
      </Button>
      <ControlKeysMenu />
      <ViewMenu />
      <IconButton icon={Settings2} label="Settings" onClick={() => setSettingsOpen(true)} />
      <ShareButton />
      {areSettingsOpen && (
        <Guard>
          <SettingsDialog onClose={() => setSettingsOpen(false)} />
        </Guard>
      )}
    </div>
  );
}
