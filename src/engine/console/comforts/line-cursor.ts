/** A line that grows and shrinks at its end, which is all that a line editor of 1979 could do. */
export interface EditableLine {
  readonly text: string;
  readonly longest: number;
  /** Appends a character, and echoes it. */
  add(key: number): void;
  /** Drops the last character, and moves the terminal's cursor back to where its echo began. */
  takeBack(echo: 'erase' | 'keep'): void;
  /** Turns a key away from a full line. */
  refuse(): void;
}

/** A cursor within such a line. The line holds what is left of the cursor, and this holds the rest. */
export class LineCursor {
  private rest = '';

  constructor(private readonly line: EditableLine) {}

  get text(): string {
    return this.line.text + this.rest;
  }

  get position(): number {
    return this.line.text.length;
  }

  get isAtEnd(): boolean {
    return this.rest === '';
  }

  moveTo(position: number): void {
    const { text } = this;
    const target = Math.max(0, position);
    while (this.position > target) this.line.takeBack('keep');
    this.append(text.slice(this.position, target));
    this.rest = text.slice(this.position);
  }

  /** Puts `inserted` in the place of a stretch of the text, and the cursor after it. */
  replace(from: number, to: number, inserted: string): void {
    if (from < 0) return;
    const { text } = this;
    const after = text.slice(to);
    if (from + inserted.length + after.length > this.line.longest) return this.line.refuse();
    this.moveTo(text.length);
    while (this.position > from) this.line.takeBack('erase');
    this.append(inserted + after);
    this.moveTo(from + inserted.length);
  }

  private append(text: string): void {
    for (const character of text) this.line.add(character.charCodeAt(0));
  }
}
