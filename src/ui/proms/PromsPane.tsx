import { Download, Unplug } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, IconButton } from '../controls/Button.tsx';
import { showPane } from '../panes/panes.ts';
import { machine } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';
import { downloadHex, hexAddress, startOnRestart, unplug } from './actions.ts';
import { PromForm } from './PromForm.tsx';
import './proms.css';
import { type NamedProm, useProms } from '../machine/proms.ts';

function Socket({ prom }: { prom: NamedProm }): ReactElement {
  const { name, address, bytes } = prom;
  const isRmx = useMachine(({ model }) => model === 'rmx');
  const starts = useProms(({ startAddress }) => startAddress === address);
  const command = `PRUN ${hexAddress(address)}`;
  function start(): void {
    void machine.command(command);
    showPane('console');
  }
  return (
    <li aria-label={name}>
      <span className="mono">{name}</span>
      <span className="dim">{bytes.length} bytes</span>
      <span className="spacer" />
      {isRmx && (
        <label className="tick">
          <input type="checkbox" checked={starts} onChange={() => startOnRestart(starts ? undefined : address)} />
          Start on restart
        </label>
      )}
      <Button small className="mono" onClick={start}>
        {command}
      </Button>
      <IconButton small icon={Download} label={`Download ${name} as Intel HEX`} onClick={() => downloadHex(prom)} />
      <IconButton small icon={Unplug} label={`Unplug ${name}`} onClick={() => unplug(prom)} />
    </li>
  );
}

/** Makes PROMs of programs, and lists those that are plugged in. */
export function PromsPane(): ReactElement {
  const proms = useProms((sockets) => sockets.proms);
  return (
    <div className="proms">
      <PromForm />
      {proms.length === 0 ? (
        <p className="empty">No PROM is plugged in. One that is cannot be written to, and stays through a restart.</p>
      ) : (
        <ul aria-label="Plugged in">
          {proms.map((prom) => (
            <Socket key={prom.address} prom={prom} />
          ))}
        </ul>
      )}
    </div>
  );
}
