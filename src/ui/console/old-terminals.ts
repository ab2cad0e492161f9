import type { Terminal } from '@xterm/xterm';
import type { MachineState } from '../../engine/host.ts';
import { FittedTerminal } from '../../engine/terminals/fitted-terminal.ts';
import { useSettings } from '../settings/settings.ts';
import { useTerminalKind } from './terminal-kind.ts';
import { useConsoleView } from './view.ts';

interface Situation {
  listing: string;
  state: MachineState;
  /** Whether a command has started the program since the last output. */
  hasStarted: boolean;
}

/** Makes the console an ADM-3A or an H19 when the program or the setting calls for one. */
export class OldTerminals {
  private fitted = new FittedTerminal(useSettings.getState().terminal);
  private published = useTerminalKind.getState();
  private listing: string | undefined;

  constructor(private readonly terminal: Terminal) {
    useConsoleView.subscribe((now, before) => now.clearings !== before.clearings && this.fitted.forgetRow());
  }

  /** Gives nothing while the terminal is ANSI. */
  translate(bytes: Uint8Array, { listing, state, hasStarted }: Situation): string | undefined {
    const choice = useSettings.getState().terminal;
    const isUnderWay = state === 'running' || state === 'input' || state === 'paused';
    if (choice !== this.fitted.choice) {
      this.fitted = new FittedTerminal(choice);
      this.listing = undefined;
    }
    const { fitted } = this;
    if (hasStarted || listing !== this.listing) fitted.follow(listing, isUnderWay && !hasStarted);
    this.listing = listing;
    const text = fitted.kind === 'ansi' ? undefined : fitted.filter(bytes) + (isUnderWay ? '' : fitted.endModes());
    this.publish();
    return text;
  }

  /** The console takes its new size only when it has drawn what came before. */
  private publish(): void {
    const { kind, rows } = this.fitted;
    const before = this.published;
    if (kind === before.kind && rows === before.rows) return;
    this.published = { kind, rows };
    // With the cursor on its last row, xterm.js would find a 25th by pulling a row back in at the top.
    const [away, back] = kind === before.kind ? ['\x1b7\x1b[H', '\x1b8'] : ['', ''];
    this.terminal.write(`${away}\0`, () => useTerminalKind.setState({ kind, rows }));
    this.terminal.write(`${back}\0`);
  }
}
