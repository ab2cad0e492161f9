import { Download, Scissors } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { download } from '../controls/download.ts';
import { notify } from '../notices/notices.ts';
import { Paper } from './Paper.tsx';
import { Roll } from '../machine/roll.ts';
import { type RollDevice, setRoll, useRolls } from '../machine/rolls.ts';
import { useMachine } from '../machine/store.ts';
import { isIntelModel } from '../../engine/host.ts';

function tearOff(device: RollDevice, torn: Roll): void {
  setRoll(device, new Roll());
  function undo(): void {
    torn.append(useRolls.getState()[device].roll.bytes);
    setRoll(device, torn);
  }
  notify({ key: device, text: `The ${device}'s paper is torn off.`, action: { label: 'Undo', run: undo } });
}

function RollPane({ device, file, children }: { device: RollDevice; file: string; children: ReactNode }): ReactElement {
  const { roll } = useRolls((rolls) => rolls[device]);
  const { length } = roll.bytes;
  return (
    <div className="roll">
      <Paper device={device}>{children}</Paper>
      {length > 0 && (
        <div className="roll-actions">
          <Button small icon={Download} onClick={() => download(file, roll.bytes)}>
            Download
          </Button>
          <Button small icon={Scissors} onClick={() => tearOff(device, roll)}>
            Tear off
          </Button>
          <small className="dim">
            {length.toLocaleString('en')} bytes
            {roll.lost > 0 && `; ${roll.lost.toLocaleString('en')} earlier ones did not fit`}
          </small>
        </div>
      )}
    </div>
  );
}

export function PrinterPane(): ReactElement {
  const isIntels = useMachine(({ model }) => isIntelModel(model));
  return (
    <RollPane device="printer" file="printer.txt">
      What goes to <code>{isIntels ? ':LP:' : 'LPRINT'}</code> appears here.{' '}
      <code>{isIntels ? 'SAVE ":LP:",A' : 'LLIST'}</code> prints the program.
    </RollPane>
  );
}

export function PunchPane(): ReactElement {
  return (
    <RollPane device="punch" file="punch.ptp">
      What goes to the paper tape punch, <code>:HP:</code>, appears here, and downloads byte for byte.
    </RollPane>
  );
}
