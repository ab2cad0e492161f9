/** From the console's bytes to what goes to standard output. */
import { toBytes, toText } from '../../engine/bytes.ts';
import type { FittedTerminal } from '../../engine/terminals/fitted-terminal.ts';

export interface Display {
  convert(bytes: Uint8Array): Uint8Array | string;
  /** What is still owed when the console closes. */
  finish(): string;
}

export function rawDisplay(): Display {
  return { convert: (bytes) => bytes, finish: () => '' };
}

/** CR LF becomes LF. A CR is held back until the next byte shows which kind it is. */
export function textDisplay(): Display {
  let held = '';
  return {
    convert(bytes) {
      const text = (held + toText(bytes)).replaceAll('\r\n', '\n');
      held = text.endsWith('\r') ? '\r' : '';
      return toBytes(text.slice(0, text.length - held.length));
    },
    finish: () => held,
  };
}

/** Passes only the escape sequences that the page does, and leaves the terminal's colours and cursor as it found them. */
export function terminalDisplay(terminal: FittedTerminal): Display {
  let hasEscapes = false;
  let isInLine = false;
  return {
    convert(bytes) {
      const text = terminal.filter(bytes).replaceAll('\r\n', '\n');
      hasEscapes ||= text.includes('\x1b');
      if (text !== '') isInLine = !text.endsWith('\n');
      return text;
    },
    finish: () => (hasEscapes ? '\x1b[0m\x1b[?25h' : '') + (isInLine ? '\n' : ''),
  };
}
