import { Char } from '../../../characters.ts';
import { Break } from '../../../console/keyboard.ts';
import type { Task } from '../../../task.ts';
import { type LineTerminal, readSystemLine } from '../system-line.ts';
import { refuse, Status } from './faults.ts';
import type { Stream } from './stream.ts';

/** A file that is read through ISIS-II's line editor. A READ gives no more than the rest of a line. */
export class EditedLines {
  private line: Uint8Array | undefined;
  private taken = 0;

  constructor(private readonly terminal: LineTerminal) {}

  *read(count: number): Task<Uint8Array> {
    if (!this.line || this.taken === this.line.length) {
      const line = yield* readSystemLine(this.terminal);
      if (!line) throw new Break();
      [this.line, this.taken] = [line, 0];
    }
    const bytes = this.line.subarray(this.taken, this.taken + count);
    this.taken += bytes.length;
    return bytes;
  }

  /** The next READ starts `at` bytes into the line that was last read. */
  rescan(at = 0): void {
    if (!this.line) refuse(Status.notLineEdited);
    this.taken = at;
  }

  forget(): void {
    this.line = undefined;
  }
}

/** A file's bytes as keys. Its end is a CONTROL-Z, and the editor itself adds the line feed to a return. */
export function terminalOf(source: Stream, echo: (bytes: Uint8Array) => void): LineTerminal {
  let previous = 0;
  function* next(): Task<number> {
    const followsReturn = previous === Char.return;
    previous = ((yield* source.read(1))[0] ?? Char.controlZ) & 0x7f;
    return followsReturn && previous === Char.lineFeed ? yield* next() : previous;
  }
  return {
    put: (byte) => echo(Uint8Array.of(byte)),
    keysFor: () => ({ next }),
    rubout: 'teletype',
    passesControls: true,
  };
}
