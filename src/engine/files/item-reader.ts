import { Char } from '../characters.ts';
import { ErrorCode, fail } from '../errors.ts';
import { LONGEST_STRING } from '../memory/strings.ts';
import type { Task } from '../task.ts';
import { atOnce } from './channel.ts';

export const END = -1;

export type ItemKind = 'number' | 'string' | 'line';

/** Makes INPUT#'s items out of a file's bytes. */
export abstract class ItemReader {
  /** INPUT$. */
  *raw(into: Uint8Array): Task {
    for (let i = 0; i < into.length; i++) {
      const byte = this.next() ?? (yield* this.nextOfNewBuffer());
      into[i] = byte === END ? fail(ErrorCode.InputPastEnd) : byte;
    }
  }

  /** The text of one item of INPUT#, or of one LINE INPUT#. */
  *item(kind: ItemKind, trims = false): Task<string> {
    let byte: number;
    do byte = this.next() ?? (yield* this.nextOfNewBuffer());
    while (byte === Char.space && kind !== 'line');
    if (byte === END) fail(ErrorCode.InputPastEnd);
    if (byte === Char.quote && kind === 'string') return yield* this.quoted();
    const text = yield* this.unquoted(kind, byte);
    return kind === 'string' && trims ? text.replace(/ +$/, '') : text;
  }

  /** A byte or END, or undefined if it must be waited for. A task for each byte would cost more than all the rest. */
  protected abstract next(): number | undefined;

  protected nextOfNewBuffer(): Task<number> {
    return atOnce(END);
  }

  protected abstract putBack(): void;

  private *quoted(): Task<string> {
    let text = '';
    while (text.length < LONGEST_STRING) {
      const byte = this.next() ?? (yield* this.nextOfNewBuffer());
      if (byte === Char.quote) yield* this.skipSeparator();
      if (byte === Char.quote || byte === END) break;
      if (byte !== 0) text += String.fromCharCode(byte);
    }
    return text;
  }

  private *unquoted(kind: ItemKind, first: number): Task<string> {
    let text = '';
    // A return that follows a line feed continues the line.
    let followsLineFeed = false;
    for (let byte = first; byte !== END; byte = this.next() ?? (yield* this.nextOfNewBuffer())) {
      const isContinuation: boolean = followsLineFeed && byte === Char.return;
      if (byte === Char.return && !isContinuation) yield* this.skip(Char.lineFeed);
      else if (byte === Char.space && kind === 'number') yield* this.skipSeparator();
      else if (byte !== Char.comma || kind === 'line') {
        const isLineFeed: boolean = byte === Char.lineFeed && !followsLineFeed;
        const isDropped = byte === 0 || (isLineFeed && kind === 'string') || (isContinuation && kind !== 'line');
        followsLineFeed = isLineFeed;
        if (!isDropped) text += String.fromCharCode(byte);
        if (text.length < LONGEST_STRING) continue;
      }
      break;
    }
    return text;
  }

  /** Passes over blanks, and then a comma or a line end. */
  private *skipSeparator(): Task {
    let byte: number;
    do byte = this.next() ?? (yield* this.nextOfNewBuffer());
    while (byte === Char.space);
    if (byte === Char.return) yield* this.skip(Char.lineFeed);
    else if (byte !== Char.comma && byte !== END) this.putBack();
  }

  private *skip(wanted: number): Task {
    const byte = this.next() ?? (yield* this.nextOfNewBuffer());
    if (byte !== wanted && byte !== END) this.putBack();
  }
}
