import type { Terminal } from '@xterm/xterm';
import { cursorKeyOf } from '../../engine/terminals/kinds.ts';
import { control } from './control-keys.ts';
import { pasteText, pressCursorKey, typeText } from './typing.ts';

/** Whether a key makes a character with AltGr, which Windows reports as CONTROL and Alt together. */
function isAltGraphCharacter(event: KeyboardEvent): boolean {
  const isThirdLevel = event.getModifierState('AltGraph') || (event.ctrlKey && event.altKey);
  return isThirdLevel && !event.isComposing && /^[^a-z]$/iu.test(event.key);
}

/** The capital that is pressed with CONTROL. In another alphabet it is the one that a US keyboard has on that key. */
function controlLetter({ key, code, ctrlKey, altKey }: KeyboardEvent): string | undefined {
  if (!ctrlKey || altKey) return undefined;
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  return /^[^\0-\x7f]+$/.test(key) ? /^Key(.)$/.exec(code)?.[1] : undefined;
}

/** Sends the console's keys and pastes to the machine, but leaves the browser those that a person needs it to have. */
export function listenToKeyboard(terminal: Terminal, host: HTMLElement): void {
  let isMidLine = false;
  let followsDeadKey = false;

  function isForBrowser(event: KeyboardEvent): boolean {
    const letter = controlLetter(event);
    // TAB is BASIC's only inside a line, so that the console is no trap for the keyboard.
    if (event.key === 'Tab') return event.shiftKey || !isMidLine;
    if (letter === 'C') return terminal.hasSelection();
    // xterm.js takes AltGr for a dead key, and would swallow the key after its character.
    return letter === 'V' || event.key === 'AltGraph' || /^F\d+$/.test(event.key);
  }

  /** For the keys that xterm.js would get wrong. */
  function ownReading(event: KeyboardEvent): string | undefined {
    if (isAltGraphCharacter(event)) return followsDeadKey ? undefined : event.key;
    const letter = controlLetter(event);
    return letter && !event.shiftKey && letter !== event.key.toUpperCase() ? control(letter) : undefined;
  }

  terminal.attachCustomKeyEventHandler((event) => {
    if (isForBrowser(event)) return false;
    if (event.type !== 'keydown') return true;
    const typed = ownReading(event);
    followsDeadKey ||= event.key === 'Dead';
    if (typed === undefined) return true;
    event.preventDefault();
    terminal.input(typed);
    return false;
  });

  terminal.onData((data) => {
    if (!data) return;
    followsDeadKey = false;
    const cursorKey = cursorKeyOf(data);
    isMidLine ||= cursorKey === 'up';
    if (cursorKey) return pressCursorKey(cursorKey);
    // BASIC would drop the ESC of any other sequence, and take the rest as typing.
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
