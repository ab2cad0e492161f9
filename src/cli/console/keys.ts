/** From what arrives on standard input to the keys of a 1979 terminal. */
import { toBytes } from '../../engine/bytes.ts';
import type { CursorKey } from '../../engine/console/keyboard.ts';
import { cursorKeyOf } from '../../engine/terminals/kinds.ts';
import { cleanLine } from '../../storage/listing/characters.ts';

/** What the arrow and function keys send. BASIC would drop the ESC and type the rest. */
const KEY_SEQUENCE = /(\x1b(?:\[[\d;]*[A-Z~]|O[A-Z]))/;

export class KeyDecoder {
  private readonly decoder = new TextDecoder();
  private lastCharacter = '\n';

  constructor(private readonly onChange: (change: string) => void) {}

  /** For a pipe or a file, in which any line end is RETURN. */
  fromText(bytes: Uint8Array): Uint8Array {
    const text = this.decoder.decode(bytes, { stream: true });
    const rest = this.lastCharacter === '\r' ? text.replace(/^\n/, '') : text;
    this.lastCharacter = text.at(-1) ?? this.lastCharacter;
    return this.ascii(rest.replace(/\r?\n/g, '\r'));
  }

  /** The RETURN that a last line without a line end still needs. */
  endOfText(): Uint8Array | undefined {
    return /[\r\n]/.test(this.lastCharacter) ? undefined : this.fromText(toBytes('\n'));
  }

  /** For a terminal, on which Backspace may send either BS or RUBOUT. */
  fromKeyboard(bytes: Uint8Array): (Uint8Array | CursorKey)[] {
    const text = this.decoder.decode(bytes, { stream: true });
    return text
      .split(KEY_SEQUENCE)
      .flatMap<Uint8Array | CursorKey>((part, i) =>
        i % 2 ? (cursorKeyOf(part) ?? []) : [this.ascii(part.replaceAll('\b', '\x7f'))],
      );
  }

  private ascii(keys: string): Uint8Array {
    return toBytes(
      keys.replace(/[ -~\x80-\uffff]+/g, (run) => {
        const { text, change } = cleanLine(run);
        if (change) this.onChange(change);
        return text;
      }),
    );
  }
}
