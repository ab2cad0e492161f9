import type { Terminal } from '@xterm/xterm';
import { pressKeys } from '../machine/client.ts';
import { RUBOUT } from './control-keys.ts';
import { pasteText, typeText } from './typing.ts';

const DELETE_KEY = '\x1b[3~';

/** Whether a key makes a character with AltGr, which Windows reports as CONTROL and Alt together. */
function isAltGraphCharacter(event: KeyboardEvent): boolean {
  const isThirdLevel = event.getModifierState('AltGraph') || (event.ctrlKey && event.altKey);
  return isThirdLevel && !event.isComposing && /^[^a-z]$/iu.test(event.key);
}

/** Sends the console's keys and pastes to the machine, but leaves the browser those that a person needs it to have. */
export function listenToKeyboard(terminal: Terminal, host: HTMLElement): void {
  let isMidLine = false;

  function isForBrowser({ key, ctrlKey, shiftKey }: KeyboardEvent): boolean {
    // TAB is BASIC's only inside a line, so that the console is no trap for the keyboard.
    if (key === 'Tab') return shiftKey || !isMidLine;
    if (ctrlKey && key.toLowerCase() === 'c') return terminal.hasSelection();
    if (ctrlKey && key.toLowerCase() === 'v') return true;
    return /^F\d+$/.test(key);
  }

  terminal.attachCustomKeyEventHandler((event) => {
    if (event.type === 'keydown' && isAltGraphCharacter(event)) {
      event.preventDefault();
      terminal.input(event.key);
      return false;
    }
    return !isForBrowser(event);
  });

  terminal.onData((data) => {
    if (data === DELETE_KEY) return pressKeys(RUBOUT);
    // BASIC would drop the ESC of an arrow key, and take the rest as typing.
    if (data.length > 1 && data.startsWith('\x1b')) return;
    isMidLine = !/[\r\x03\x18\x1b]$/.test(data);
    // Dictation and text expanders insert whole lines at a time.
    if (data.length > 1 && data.includes('\n')) pasteText(data);
    else typeText(data);
  });

  host.addEventListener(
    'paste',
    (event) => {
      event.preventDefault();
      event.stopPropagation();
      terminal.scrollToBottom();
      pasteText(event.clipboardData?.getData('text/plain') ?? '');
    },
    { capture: true },
  );
  // The next CONTROL-C is a break again.
  host.addEventListener('copy', () => terminal.clearSelection());

  // A phone's keyboard garbles keys typed straight into a terminal, so there it opens only for the input line.
  if (matchMedia('(pointer: coarse)').matches) terminal.textarea!.inputMode = 'none';
}
