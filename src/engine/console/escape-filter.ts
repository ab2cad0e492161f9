const ESC = 0x1b;
const BEL = 0x07;
/** BEL, BS, HT, LF, VT, FF and CR. Among the rest, ENQ asks for an answer and SO changes the character set. */
const isPlainControl = (byte: number): boolean => byte >= BEL && byte <= 0x0d;
const isPrintable = (byte: number): boolean => (byte >= 0x20 && byte < 0x7f) || byte >= 0xa0;

/** Save and restore the cursor; index, next line and reverse index. */
const ALLOWED_ESCAPES = '78DEM';
/** What opens a device control, operating system, privacy or application string. */
const STRING_OPENERS = 'P]X^_';
/** Cursor movement, erasing and colour, and hiding or showing the cursor. */
const ALLOWED_SEQUENCE = /^(?:[\d;]*[A-HJKXdfm]|[su]|\?25[hl])$/;
const LONGEST_SEQUENCE = 64;

/** Lets through text and the cursor, erase and colour sequences, and nothing else that a terminal would act on. */
export class EscapeFilter {
  private state: 'text' | 'escape' | 'designation' | 'sequence' | 'string' = 'text';
  private sequence = '';

  /** Bytes are Latin-1. A sequence may be split over calls: it comes out whole, or not at all. */
  filter(bytes: Uint8Array): string {
    let text = '';
    for (const byte of bytes) {
      if (this.state === 'text' && isPrintable(byte)) text += String.fromCharCode(byte);
      else text += this.take(byte);
    }
    return text;
  }

  private take(byte: number): string {
    const character = String.fromCharCode(byte);
    if (byte === ESC) return this.enter('escape');
    if (byte === BEL && this.state === 'string') return this.enter('text');
    // A line end abandons a sequence, so that one left open cannot swallow all that follows.
    if (isPlainControl(byte)) return this.enter('text') + character;
    if (!isPrintable(byte)) return '';
    switch (this.state) {
      case 'escape':
        return this.afterEscape(character);
      case 'designation':
        return byte < 0x30 ? '' : this.enter('text');
      case 'sequence':
        return this.inSequence(character);
      default:
        return '';
    }
  }

  private afterEscape(character: string): string {
    if (character === '[') return this.enter('sequence');
    if (STRING_OPENERS.includes(character)) return this.enter('string');
    if (character < '0') return this.enter('designation');
    this.enter('text');
    return ALLOWED_ESCAPES.includes(character) ? `\x1b${character}` : '';
  }

  private inSequence(character: string): string {
    if (this.sequence.length < LONGEST_SEQUENCE) this.sequence += character;
    if (character < '@') return '';
    const { sequence } = this;
    this.enter('text');
    return ALLOWED_SEQUENCE.test(sequence) ? `\x1b[${sequence}` : '';
  }

  private enter(state: EscapeFilter['state']): '' {
    this.state = state;
    this.sequence = '';
    return '';
  }
}
