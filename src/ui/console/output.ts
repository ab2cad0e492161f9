import type { Terminal } from '@xterm/xterm';
import { EscapeFilter } from '../../engine/console/escape-filter.ts';
import type { Report } from '../../engine/worker/protocol.ts';
import { onMachineEvent } from '../machine/client.ts';
import { useMachine } from '../machine/store.ts';
import { notify } from '../notices/notices.ts';
import { useSettings } from '../settings/settings.ts';
import { withPlainPrompts } from './attributes.ts';
import { control } from './control-keys.ts';
import { FloodGate } from './flood-gate.ts';
import type { OldTerminals } from './old-terminals.ts';

/** Without one of these a listing has no way to send a terminal's codes. */
const MAY_SEND_CODES = /(?:CHR|STRING)\$|[\x1a\x1b]/;
/** Time enough, after CONTROL-C, for the rest of a flood and the Break behind it to arrive. */
const HURRY_MS = 100;

/** Gives the function that puts the machine's bytes on the screen. The old terminals are fetched only if they may be needed. */
export function connectOutput(terminal: Terminal): (bytes: Uint8Array, report?: Report) => Promise<void> {
  const filter = new EscapeFilter();
  const gate = new FloodGate(terminal);
  let old: Promise<OldTerminals | undefined> | undefined;
  let searched = '';
  let hasStarted = false;
  let hurryUntil = 0;

  function fetchIfNeeded(listing: string): void {
    const choice = useSettings.getState().terminal;
    const isNeeded = choice === 'auto' ? listing !== searched && MAY_SEND_CODES.test(listing) : choice !== 'ansi';
    searched = choice === 'auto' ? listing : '';
    if (!isNeeded) return;
    old ??= import('./old-terminals.ts').then(
      ({ OldTerminals }) => new OldTerminals(terminal),
      () => void notify({ text: 'The ADM-3A and H19 terminals could not be fetched. Reload to try again.' }),
    );
  }

  async function show(bytes: Uint8Array, report?: Report): Promise<void> {
    const { listing, state } = { ...useMachine.getState(), ...report?.program, ...report?.status };
    const situation = { listing, state, hasStarted };
    hasStarted = false;
    fetchIfNeeded(listing);
    await gate.admit(bytes.length, state === 'running');
    const translated = old && (await old)?.translate(bytes, situation);
    const text = translated ?? (report ? withPlainPrompts(filter.filter(bytes), report) : filter.filter(bytes));
    // xterm.js takes text in at once only after input. Left to its timer, Break would often miss the next frame.
    if (performance.now() < hurryUntil) terminal.input('');
    return new Promise((resolve) => terminal.write(text, resolve));
  }

  terminal.onData((data) => data === control('C') && (hurryUntil = performance.now() + HURRY_MS));
  onMachineEvent(({ type }) => (hasStarted ||= type === 'programStarted'));
  useSettings.subscribe((now, before) => now.terminal !== before.terminal && void show(new Uint8Array()));
  return show;
}
