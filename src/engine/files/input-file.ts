import { Char } from '../characters.ts';
import { ErrorCode, fail } from '../errors.ts';
import { LONGEST_STRING } from '../memory/strings.ts';
import type { Task } from '../task.ts';
import type { Channel } from './channel.ts';

const END = -1;

export type ItemKind = 'number' | 'string' | 'line';

/** A file open for input. It reads a buffer at a time, and only when it needs the next byte. */
export class InputFile {
  readonly mode = 'I' as const;
  /** How many times it has asked for a buffer, whether or not one came. */
  location = 0;
  private filled = 0;
  private taken = 0;

  constructor(
    private readonly buffer: Uint8Array,
    private readonly channel: Channel,
  ) {}

  *isAtEnd(): Task<boolean> {
    return this.taken === this.filled && !(yield* this.refill());
  }

  /** INPUT$. */
  *raw(into: Uint8Array): Task {
    for (let i = 0; i < into.length; i++) {
      if (this.taken === this.filled && !(yield* this.refill())) fail(ErrorCode.InputPastEnd);
      into[i] = this.buffer[this.taken++];
    }
  }

  /** The text of one item of INPUT#, or of one LINE INPUT#. */
  *item(kind: ItemKind): Task<string> {
    let byte: number;
    do byte = this.next() ?? (yield* this.nextOfNewBuffer());
    while (byte === Char.space && kind !== 'line');
    if (byte === END) fail(ErrorCode.InputPastEnd);
    if (byte === Char.quote && kind === 'string') return yield* this.quoted();
    const text = yield* this.unquoted(kind, byte);
    return kind === 'string' ? text.replace(/ +$/, '') : text;
  }

  close(): Task {
    return this.channel.close();
  }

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
    else if (byte !== Char.comma && byte !== END) this.taken--;
  }

  private *skip(wanted: number): Task {
    const byte = this.next() ?? (yield* this.nextOfNewBuffer());
    if (byte !== wanted && byte !== END) this.taken--;
  }

  /** Undefined if the buffer is used up. A task for each byte would cost more than all the rest. */
  private next(): number | undefined {
    return this.taken < this.filled ? this.buffer[this.taken++] : undefined;
  }

  private *nextOfNewBuffer(): Task<number> {
    return (yield* this.isAtEnd()) ? END : this.buffer[this.taken++];
  }

  private *refill(): Task<boolean> {
    const bytes = yield* this.channel.read();
    this.buffer.set(bytes);
    this.filled = bytes.length;
    this.taken = 0;
    this.location++;
    return this.filled > 0;
  }
}
