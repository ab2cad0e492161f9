import { Power } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { BAUD_RATES } from '../../engine/console/baud.ts';
import { MACHINE_MODELS, type MachineModel } from '../../engine/host.ts';
import { TERMINAL_CHOICES } from '../../engine/terminals/kinds.ts';
import { useTerminalKind } from '../console/terminal-kind.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { machine } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';
import { chooseMachine } from '../program/change-machine.ts';
import { MODEL_NAMES, TERMINAL_NAMES } from '../settings/names.ts';
import './settings.css';
import { changeSettings, type Settings, TEXT_SIZES, useSettings } from '../settings/settings.ts';

interface ChoiceProps<Name extends keyof Settings> {
  setting: Name;
  label: string;
  options: readonly (readonly [value: Settings[Name], label: string])[];
  note?: string;
  /** In place of storing the setting. */
  onChoose?(value: Settings[Name]): void;
  /** In place of the stored setting. */
  shown?: Settings[Name];
}

function Choice<Name extends keyof Settings>(props: ChoiceProps<Name>): ReactElement {
  const { setting, label, options, note, shown, onChoose = (value) => changeSettings({ [setting]: value }) } = props;
  const current = useSettings((settings) => shown ?? settings[setting]);
  return (
    <div className="setting" role="radiogroup" aria-label={label}>
      <span>{label}</span>
      <div className="segments">
        {options.map(([value, name]) => (
          <label key={name}>
            <input type="radio" name={setting} checked={value === current} onChange={() => onChoose(value)} />
            {name}
          </label>
        ))}
      </div>
      {note && <small>{note}</small>}
    </div>
  );
}

interface TickProps {
  setting: { [Name in keyof Settings]: Settings[Name] extends boolean ? Name : never }[keyof Settings];
  label: string;
  note?: string;
}

function Tick({ setting, label, note }: TickProps): ReactElement {
  const isOn = useSettings((settings) => settings[setting]);
  return (
    <div className="ticked-setting">
      <label className="tick">
        <input type="checkbox" checked={isOn} onChange={() => changeSettings({ [setting]: !isOn })} />
        {label}
      </label>
      {note && <small>{note}</small>}
    </div>
  );
}

export function SettingsDialog({ onClose }: { onClose(): void }): ReactElement {
  const terminalKind = useTerminalKind(({ kind }) => kind);
  const model = useMachine((machine) => machine.model);
  const [awaited, setAwaited] = useState<MachineModel>();
  function choose(chosen: MachineModel): void {
    setAwaited(chosen);
    void chooseMachine(chosen).finally(() => setAwaited((latest) => (latest === chosen ? undefined : latest)));
  }
  function restart(): void {
    void machine.restart();
    onClose();
  }
  const actions = (
    <>
      <Button icon={Power} title="Switch off and on. The program can be recovered, and PROMs stay." onClick={restart}>
        Restart the machine
      </Button>
      <span className="spacer" />
      <Button variant="primary" onClick={onClose}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title="Settings" onClose={onClose} actions={actions}>
      <div className="settings">
        <Choice
          setting="theme"
          label="Theme"
          options={[
            ['green', 'Green'],
            ['amber', 'Amber'],
            ['paper', 'Paper'],
          ]}
        />
        <Choice
          setting="textSize"
          label="Text size"
          options={TEXT_SIZES.map((size) => [size, String(size || 'Fit')])}
        />
        <Choice
          setting="paced"
          label="Speed"
          options={[
            [false, 'Full speed'],
            [true, '2 MHz 8080'],
          ]}
          note="Old games were written for the slow one."
        />
        <Choice
          setting="baud"
          label="Baud rate"
          options={BAUD_RATES.map((baud) => [baud, String(baud || 'Unlimited')])}
        />
        <Choice
          setting="model"
          label="Machine"
          options={MACHINE_MODELS.map((each) => [each, MODEL_NAMES[each]])}
          shown={awaited ?? model}
          onChoose={choose}
          note="A change keeps the program and clears its variables."
        />
        <Choice
          setting="terminal"
          label="Terminal"
          options={TERMINAL_CHOICES.map((choice) => [choice, TERMINAL_NAMES[choice]])}
          note={`Now ${TERMINAL_NAMES[terminalKind]}. ADM-3A includes Kaypro and TeleVideo, and H19 includes VT52.`}
        />
        <Tick
          setting="oldManners"
          label="1979 manners"
          note="Backspace echoes as on a teletype, a Syntax error opens EDIT, and there are no cursor keys or automatic capitals."
        />
        <Tick setting="freshRandom" label="Fresh random numbers on each run" />
        <Tick setting="bell" label="Sound the bell" />
        <Tick setting="wrap" label="Wrap lines when 80 columns would be too small to read" />
        <Tick setting="screenReader" label="Screen-reader mode" />
      </div>
    </Dialog>
  );
}
