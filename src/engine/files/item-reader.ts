import { Char } from '../characters.ts';
import { ErrorCode, fail } from '../errors.ts';
import { LONGEST_STRING } from '../memory/strings.ts';
import type { Task } from '../task.ts';
import { atOnce } from './channel.ts';

export const END = -1;

export type ItemKind = 'number' | 'string' | 'line';

/** Makes INPUT#'s items out of a file's bytes. */
export abstract class ItemReader {
  /** The characters of the last item. */
  readonly text = new Uint8Array(LONGEST_STRING);

  /** INPUT$. */
  *raw(into: Uint8Array): Task {
    for (let i = 0; i < into.length; i++) {
      const byte = this.next() ?? (yield* this.nextOfNewBuffer());
      into[i] = byte === END ? fail(ErrorCode.InputPastEnd) : byte;
    }
  }

  /** Reads one item of INPUT#, or one LINE INPUT#, into `text`. Gives its length. */
  *item(kind: ItemKind, trims = false): Task<number> {
    let byte: number;
    do byte = this.next() ?? (yield* this.nextOfNewBuffer());
    while (byte === Char.space && kind !== 'line');
    if (byte === END) fail(ErrorCode.InputPastEnd);
    if (byte === Char.quote && kind === 'string') return yield* this.quoted();
    let length = yield* this.unquoted(kind, byte);
    while (kind === 'string' && trims && length > 0 && this.text[length - 1] === Char.space) length--;
    return length;
  }

  /** A byte or END, or undefined if it must be waited for. A task for each byte would cost more than all the rest. */
  protected abstract next(): number | undefined;

  protected nextOfNewBuffer(): Task<number> {
    return atOnce(END);
  }

  protected abstract putBack(): void;

  private *quoted(): Task<number> {
    let length = 0;
    while (length < LONGEST_STRING) {
      const byte = this.next() ?? (yield* this.nextOfNewBuffer());
      if (byte === Char.quote) yield* this.skipSeparator();
      if (byte === Char.quote || byte === END) break;
      if (byte !== 0) this.text[length++] = byte;
    }
    return length;
  }

  private *unquoted(kind: ItemKind, first: number): Task<number> {
    let length = 0;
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
        if (!isDropped) this.text[length++] = byte;
        if (length < LONGEST_STRING) continue;
      }
      break;
    }
    return length;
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
