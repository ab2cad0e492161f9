import { Char } from '../../program/tokens.ts';
import type { Task } from '../../task.ts';
import type { CursorKey, Keyboard } from '../keyboard.ts';
import type { History } from './history.ts';
import { type EditableLine, LineCursor } from './line-cursor.ts';

/** Where a line editor gets the keys for one line, without their parity bit. */
export interface LineKeys {
  next(): Task<number>;
}

/** The keys of a terminal that has no cursor keys. */
export function plainKeys(keyboard: Keyboard): LineKeys {
  return {
    *next() {
      for (;;) {
        const key = yield* keyboard.lineKey();
        if (typeof key === 'number') return key & 0x7f;
        if (key === 'delete') return Char.rubout;
      }
    },
  };
}

/**
 * Sees to recalling lines, and to moving and typing inside one. The line editor gets every other key, always with the
 * cursor at the line's end, and so need know nothing of this.
 */
export class ComfortableKeys implements LineKeys {
  private readonly cursor: LineCursor;

  constructor(
    private readonly keyboard: Keyboard,
    line: EditableLine,
    private readonly history: History,
    private readonly isOn: () => boolean,
  ) {
    this.cursor = new LineCursor(line);
    history.startLine();
  }

  *next(): Task<number> {
    const { cursor } = this;
    for (;;) {
      const pressed = yield* this.keyboard.lineKey();
      if (pressed === 'delete' && cursor.isAtEnd) return Char.rubout;
      if (typeof pressed !== 'number') {
        if (this.isOn()) this.obey(pressed);
        continue;
      }
      const key = pressed & 0x7f;
      if (!cursor.isAtEnd && this.typeInside(key)) continue;
      if (!cursor.isAtEnd) cursor.moveTo(Infinity);
      if (key === Char.return) this.history.remember(cursor.text);
      return key;
    }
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
