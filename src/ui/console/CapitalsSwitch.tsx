import { type ReactElement, useMemo } from 'react';
import { expectsCapitals } from '../../engine/console/comforts/capitals.ts';
import { useMachine } from '../machine/store.ts';
import { changeSettings, useSettings } from '../settings/settings.ts';
import './capitals-switch.css';

/** Shows that a program is getting capitals for the letters typed, and turns that off and on. */
export function CapitalsSwitch(): ReactElement | undefined {
  // It stays from one question to the next, and a program that polls the keyboard never waits.
  const asker = useMachine(({ state, listing }) =>
    state === 'input' || (state === 'running' && /INPUT(?! *#)|INKEY\$/.test(listing)) ? listing : '',
  );
  const applies = useMemo(() => expectsCapitals(asker), [asker]);
  const isOn = useSettings(({ capitals }) => capitals);
  const hasOldManners = useSettings(({ oldManners }) => oldManners);
  if (!applies || hasOldManners) return undefined;
  return (
    <button
      type="button"
      role="switch"
      className="capitals-switch"
      aria-checked={isOn}
      title="This program knows only capitals, so the letters that you type can go in as capitals."
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => changeSettings({ capitals: !isOn })}
    >
      Capitals
    </button>
  );
}
