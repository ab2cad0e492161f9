import type { ReactElement } from 'react';
import { create } from 'zustand';
import { PANEL_PORT } from '../../engine/worker/protocol.ts';
import { machine } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';
import './front-panel.css';

const BITS = [7, 6, 5, 4, 3, 2, 1, 0];

const useSwitches = create<number>(() => 0);

function flip(bit: number): void {
  useSwitches.setState((switches) => switches ^ (1 << bit));
  void machine.setSwitches(useSwitches.getState());
}

/** Eight lamps on an output port, over eight switches on an input port. */
export function FrontPanel(): ReactElement {
  const lamps = useMachine((store) => store.lamps);
  const switches = useSwitches();
  const isSet = (byte: number, bit: number): boolean => (byte & (1 << bit)) !== 0;
  return (
    <div className="front-panel">
      {BITS.map((bit) => (
        <span
          key={bit}
          className={isSet(lamps, bit) ? 'lamp lamp-on' : 'lamp'}
          role="img"
          aria-label={`Lamp ${bit} ${isSet(lamps, bit) ? 'on' : 'off'}`}
        />
      ))}
      <code>
        OUT {PANEL_PORT},{lamps}
      </code>
      {BITS.map((bit) => (
        <button
          key={bit}
          type="button"
          role="switch"
          aria-checked={isSet(switches, bit)}
          aria-label={`Switch ${bit}`}
          onClick={() => flip(bit)}
        />
      ))}
      <code>
        INP({PANEL_PORT})={switches}
      </code>
      {BITS.map((bit) => (
        <small key={bit} aria-hidden>
          {bit}
        </small>
      ))}
    </div>
  );
}
