import { Terminal } from '@xterm/xterm';
import '@xterm/xterm/css/xterm.css';
import type { Report } from '../../engine/worker/protocol.ts';
import { beforeSend } from '../machine/client.ts';
import { usePanes } from '../panes/panes.ts';
import { type Settings, useSettings } from '../settings/settings.ts';
import { PLAIN } from './attributes.ts';
import './console.css';
import { COLUMNS, fetchFont, keepFitted } from './fit.ts';
import { listenToKeyboard } from './keyboard.ts';
import { connectOutput } from './output.ts';
import { useConsoleView } from './view.ts';

export interface ConsoleTerminal {
  /** Resolves once the bytes have been taken in. */
  show(bytes: Uint8Array, report?: Report): Promise<void>;
  focus(): void;
  /** Until its own font has come, the console is in the system's. */
  fetchFont(): void;
}

const SCROLLBACK_LINES = 3000;
/** Lets RUBOUT go back over the end of a line that a narrow console has wrapped. */
const REVERSE_WRAPAROUND = '\x1b[?45h';
const ERASE_ROWS_BELOW = '\x1b7\x1b[E\x1b[J\x1b8';

export function openConsole(host: HTMLElement): ConsoleTerminal {
  const terminal = new Terminal({
    cols: COLUMNS,
    scrollback: SCROLLBACK_LINES,
    fontFamily: 'monospace',
    // Only one weight is bundled, and a program's colours must stay readable in every theme.
    fontWeightBold: 'normal',
    minimumContrastRatio: 4.5,
  });
  terminal.open(host);
  terminal.write(REVERSE_WRAPAROUND);
  const applySettings = ({ screenReader }: Settings): void => {
    terminal.options.screenReaderMode = screenReader;
    terminal.options.theme = colours();
  };
  applySettings(useSettings.getState());
  useSettings.subscribe(applySettings);
  keepFitted(terminal, host);
  listenToKeyboard(terminal, host);

  let flash: Animation | undefined;
  terminal.onBell(() => {
    useConsoleView.setState(({ bells }) => ({ bells: bells + 1 }));
    if (flash?.playState !== 'running') flash = host.animate({ boxShadow: ['inset 0 2px var(--accent)', 'none'] }, 400);
  });

  const focus = (): void => terminal.focus();
  // On a phone the console is still hidden when it is asked for, unless the frame has been told first.
  usePanes.subscribe((now, before) => now.consoleRequests !== before.consoleRequests && focus());
  host.addEventListener('click', focus);

  beforeSend(({ method }) => method === 'changeModel' && terminal.write(PLAIN));
  beforeSend(({ method }) => method === 'restart' && terminal.write(PLAIN));
  useConsoleView.subscribe((now, before) => {
    // The cursor's row stays, since BASIC knows its column and may be in the middle of a line.
    if (now.clearings !== before.clearings) terminal.write(PLAIN + ERASE_ROWS_BELOW, () => terminal.clear());
  });

  return { focus, fetchFont: () => fetchFont(terminal), show: connectOutput(terminal) };
}

function colours(): Terminal['options']['theme'] {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  return {
    background: token('screen'),
    foreground: token('phosphor'),
    cursor: token('phosphor'),
    cursorAccent: token('screen'),
    selectionBackground: token('selection'),
  };
}
