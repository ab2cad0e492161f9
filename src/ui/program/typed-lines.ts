import { History } from '../../engine/console/comforts/history.ts';
import type { EditableLine } from '../../engine/console/comforts/line-cursor.ts';
import { LineInHand } from '../../engine/console/comforts/line-in-hand.ts';
import type { CursorKey } from '../../engine/console/keyboard.ts';

class UnseenLine implements EditableLine {
  text = '';
  readonly longest = Infinity;

  add(key: number): void {
    this.text += String.fromCharCode(key);
  }

  takeBack(): void {
    this.text = this.text.slice(0, -1);
  }

  refuse(): void {}
}

/** Follows the keys sent to the console just well enough to know which lines they finish. */
export class TypedLines {
  /** The line that was finished last. */
  latest = '';
  onLine?: (line: string) => void;
  /** Kept up from the machine's reports, since only it knows which lines were taken as commands. */
  private readonly commands = new History();
  private readonly line = new UnseenLine();
  private readonly inHand = new LineInHand(this.line, this.commands);

  noteCommand(text: string): void {
    this.commands.remember(text);
  }

  takeCursorKey(key: CursorKey): void {
    if (this.inHand.take(key) !== undefined) this.line.takeBack();
  }

  take(keys: string): string[] {
    const finished: string[] = [];
    for (const key of keys) {
      if (this.inHand.take(key.charCodeAt(0)) === undefined) continue;
      if (key === '\r') finished.push((this.latest = this.line.text));
      if ('\r\x03\x15\x18'.includes(key)) this.dropLine();
      else if (key === '\x7f') this.line.takeBack();
      else this.line.text += key;
    }
    for (const line of finished) this.onLine?.(line);
    return finished;
  }

  dropLine(): void {
    this.inHand.take('end');
    this.line.text = '';
    this.commands.startLine();
  }
}

/** Whether a line only looks at or continues a stopped program, which entering an edit would spoil. */
export function needsVariables(line: string): boolean {
  return /^\s*(CONT\s*|(PRINT|\?)[^:]*|)$/i.test(line);
}
