import { Char } from '../../characters.ts';
import type { Task } from '../../task.ts';
import type { Keyboard } from '../keyboard.ts';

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
