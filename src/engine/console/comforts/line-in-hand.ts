import { Char } from '../../characters.ts';
import type { CursorKey } from '../keyboard.ts';
import type { History } from './history.ts';
import { type EditableLine, LineCursor } from './line-cursor.ts';

/**
 * Sees to recalling lines, and to moving and typing inside one. The line editor gets every other key, always with the
 * cursor at the line's end, and so need know nothing of this.
 */
export class LineInHand {
  private readonly cursor: LineCursor;

  constructor(
    line: EditableLine,
    private readonly history: History,
  ) {
    this.cursor = new LineCursor(line);
    history.startLine();
  }

  /** Gives the key that is left for the line editor, if any. */
  take(key: number | CursorKey): number | undefined {
    const { cursor } = this;
    if (key === 'delete' && cursor.isAtEnd) return Char.rubout;
    if (typeof key !== 'number') return void this.obey(key);
    if (cursor.isAtEnd) return key;
    if (this.typeInside(key)) return undefined;
    cursor.moveTo(Infinity);
    return key;
  }

  private obey(key: CursorKey): void {
    const { cursor } = this;
    const { position, text } = cursor;
    switch (key) {
      case 'left':
        return cursor.moveTo(position - 1);
      case 'right':
        return cursor.moveTo(position + 1);
      case 'home':
        return cursor.moveTo(0);
      case 'end':
        return cursor.moveTo(text.length);
      case 'delete':
        return cursor.replace(position, position + 1, '');
      default: {
        const recalled = this.history.step(key === 'up' ? -1 : 1, text);
        if (recalled !== undefined) cursor.replace(0, text.length, recalled);
      }
    }
  }

  /** Says whether the key was one to take there. */
  private typeInside(key: number): boolean {
    const { position } = this.cursor;
    if (key === Char.rubout || key === Char.backspace) this.cursor.replace(position - 1, position, '');
    else if (key >= Char.space || key === Char.tab) this.cursor.replace(position, position, String.fromCharCode(key));
    else return false;
    return true;
  }
}
