/** What the scanner gives past the end of its text. */
const END = '\0';

/** Walks over the bytes of a number's text or of a format. */
export class Scanner {
  private readonly bytes: Uint8Array;
  private readonly end: number;
  private readonly foldsCase: boolean;
  at: number;

  constructor(bytes: Uint8Array, start: number, end: number, foldsCase = true) {
    this.bytes = bytes;
    this.at = start;
    this.end = end;
    this.foldsCase = foldsCase;
  }

  /** The character here, in upper case if the scanner folds case. */
  get current(): string {
    if (this.at >= this.end) return END;
    const byte = this.bytes[this.at];
    return String.fromCharCode(this.foldsCase && byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte);
  }

  /** Moves over any blanks, tabs and line feeds, and gives the character reached. */
  skipBlanks(): string {
    while (this.atBlank()) this.at++;
    return this.current;
  }

  /** Moves to the next character that is not a blank, and gives it. */
  advance(): string {
    this.at++;
    return this.skipBlanks();
  }

  /** The next character that is not a blank, without moving. */
  peek(): string {
    const from = this.at;
    const next = this.advance();
    this.at = from;
    return next;
  }

  /** Moves past `character` if it is here. */
  accept(character: string): boolean {
    const found = this.current === character;
    if (found) this.at++;
    return found;
  }

  /** Whether exactly these characters come next. */
  sees(characters: string): boolean {
    if (this.at + characters.length > this.end) return false;
    for (let i = 0; i < characters.length; i++) if (this.bytes[this.at + i] !== characters.charCodeAt(i)) return false;
    return true;
  }

  /** Moves past these characters if they come next. */
  acceptAll(characters: string): boolean {
    const found = this.sees(characters);
    if (found) this.at += characters.length;
    return found;
  }

  /** Moves back over the blanks just passed. */
  giveBackBlanks(): void {
    do this.at--;
    while (this.atBlank());
    this.at++;
  }

  private atBlank(): boolean {
    const byte = this.bytes[this.at];
    return this.at < this.end && (byte === 0x20 || byte === 0x09 || byte === 0x0a);
  }
}

export function isDigit(character: string): boolean {
  const code = character.charCodeAt(0);
  return code >= 0x30 && code <= 0x39;
}
