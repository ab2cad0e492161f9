import { Char } from '../../characters.ts';
import type { EditableLine } from '../../console/comforts/line-cursor.ts';
import { Control } from '../../console/keyboard.ts';
import type { RawTerminal } from '../../console/raw-terminal.ts';
import type { Task } from '../../task.ts';

const LONGEST_LINE = 122;
/** Takes the next key literally. */
const CONTROL_P = 0x10;

/** Turns from a console file to the keyboard. With no such file it does nothing. */
export const CONTROL_E = 0x05;

/** Where a line's keys come from, and where they are echoed. */
export type LineTerminal = Pick<RawTerminal, 'put' | 'keysFor' | 'rubout' | 'passesControls'>;

export function say(terminal: LineTerminal, text: string): void {
  for (const character of text) terminal.put(character.charCodeAt(0));
}

function editable(line: number[], terminal: LineTerminal): EditableLine {
  return {
    // A line that is full ends by itself.
    longest: LONGEST_LINE - 1,
    get text() {
      return String.fromCharCode(...line);
    },
    add(key) {
      line.push(key);
      if (key >= Char.space) terminal.put(key);
    },
    takeBack(echo) {
      if (line.pop()! >= Char.space) say(terminal, echo === 'erase' ? '\b \b' : '\b');
    },
    refuse: () => terminal.put(Char.bell),
  };
}

/**
 * A line as ISIS-II's own editor takes it, for the `-` prompt and `:CI:`, with its line end. It is empty after
 * CONTROL-Z, which ends a file, and undefined after CONTROL-C.
 */
export function* readSystemLine(terminal: LineTerminal): Task<Uint8Array | undefined> {
  const line: number[] = [];
  const isTeletype = terminal.rubout === 'teletype';
  const keys = terminal.keysFor(editable(line, terminal));
  const isBreak = (key: number): boolean => key === Control.C && !terminal.passesControls;
  function* echoedKey(): Task<number> {
    const key = yield* keys.next();
    const isVisible = (key >= Char.space && key !== Char.rubout) || key === Char.return || key === Char.lineFeed;
    if (!isBreak(key) && (isTeletype || isVisible)) terminal.put(key);
    return key;
  }

  while (line.length < LONGEST_LINE) {
    const key = yield* echoedKey();
    if (isBreak(key)) return void say(terminal, '^C\r\n');
    switch (key) {
      case CONTROL_E:
        say(terminal, '^E');
        break;
      case Char.controlZ:
        say(terminal, '\r\n');
        return new Uint8Array();
      case Char.return:
        say(terminal, '\n');
        return Uint8Array.of(...line, key, Char.lineFeed);
      case Char.escape:
        say(terminal, '\0$');
        return Uint8Array.of(...line, key);
      case Char.lineFeed:
        return Uint8Array.of(...line, key);
      case Char.rubout: {
        const erased = line.pop();
        if (erased === undefined || isTeletype) terminal.put(erased ?? Char.bell);
        else if (erased >= Char.space) say(terminal, '\b \b');
        break;
      }
      case Control.R:
        say(terminal, `\r\n${String.fromCharCode(...line)}`);
        break;
      case Control.X:
        say(terminal, '#\r\n');
        line.length = 0;
        break;
      default:
        line.push(key === CONTROL_P ? yield* echoedKey() : key);
    }
  }
  return Uint8Array.from(line);
}
