/** Text as today's editors and CP/M save it, brought to the form that the original reads. */
import { isUtf16Text, toBytes, toText, utf16Units } from '../bytes.ts';
import { Char, END_MARK } from '../characters.ts';

const UTF8_MARK = /^\xef\xbb\xbf/;
/** A return after a line feed only continues a line. */
const OWN_RETURN = /(?:^|[^\n])\r/;
const LONE_LINE_FEEDS = /\n(?!\r)/g;
const BEFORE_NUMBERED_LINE = /\n\r(?=[ \t]*\d+[ \t]*[A-Z?']|$)/gi;
/** Where an editor has left LF among the CR LFs. A continuation can start with a number too, as in `100 ELSE`. */
const STRAY_LINE_FEEDS = /(?<![\r\n])\n+(?=[ \t]*\d+[ \t]*(?!ELSE)[A-Z?']|$)/gi;
const NOT_TEXT = /[\0-\x06\x0e-\x1a\x1c-\x1f]/;
const MOST_REMEMBERED = 32;

export const TEXT_AFTER_END_MARK = 'What follows its end mark (CONTROL-Z) was left out.';

export function isMoreThanPadding(tail: string): boolean {
  return /[^\0\x1a\s]/.test(tail);
}

/** Reads what others wrote as they meant it. What this machine printed, it reads back as the original would. */
export class PlainText {
  private readonly printed = new Set<string>();

  constructor(private readonly onNotice: (text: string) => void) {}

  notePrinted(bytes: Uint8Array): void {
    const hasOwnReturn = bytes.some((byte, at) => byte === Char.return && bytes[at - 1] !== Char.lineFeed);
    if (hasOwnReturn && !bytes.includes(END_MARK.charCodeAt(0))) return;
    this.printed.add(toText(bytes));
    if (this.printed.size > MOST_REMEMBERED) this.printed.delete([...this.printed][0]);
  }

  /** For INPUT# and its kin. Anything but plain text stays as it is. */
  data(bytes: Uint8Array): Uint8Array {
    const unpadded = bytes.findLastIndex((byte) => byte !== 0 && byte !== END_MARK.charCodeAt(0)) + 1;
    const whole = toText(bytes);
    const text = whole.slice(0, unpadded);
    // A number in a random file can end in a line feed and zeros.
    const isPadded = unpadded < whole.length && whole[unpadded] !== END_MARK;
    if (isPadded || NOT_TEXT.test(text) || this.printed.has(whole)) return bytes;
    return toBytes(withReturns(text.replace(UTF8_MARK, '')) + whole.slice(unpadded));
  }

  /** For LOAD and MERGE. */
  listing(bytes: Uint8Array, name: string): Uint8Array {
    const whole = toText(bytes);
    if (this.printed.has(whole)) return bytes;
    const decoded = isUtf16Text(bytes) ? narrowed(bytes) : whole.replace(UTF8_MARK, '');
    const [marked] = decoded.split(END_MARK, 1);
    if (isMoreThanPadding(decoded.slice(marked.length))) this.onNotice(`${name}: ${TEXT_AFTER_END_MARK}`);
    const text = withReturns(marked).replace(STRAY_LINE_FEEDS, '\r\n');
    // With no other line end at all, LF CR must be the file's own.
    return toBytes(OWN_RETURN.test(text) ? text : text.replace(BEFORE_NUMBERED_LINE, '\r\n'));
  }
}

function withReturns(text: string): string {
  return OWN_RETURN.test(text) ? text : text.replace(LONE_LINE_FEEDS, '\r\n');
}

function narrowed(utf16: Uint8Array): string {
  return toText(Uint8Array.from(utf16Units(utf16), (unit) => (unit < 0x80 ? unit : '?'.charCodeAt(0))));
}
