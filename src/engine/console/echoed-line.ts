import { Char } from '../characters.ts';
import type { EditableLine } from './comforts/line-cursor.ts';
import type { KeyContext } from './habits.ts';
import type { Screen } from './screen.ts';

/** Where the terminal wraps a row by itself. */
const TERMINAL_COLUMNS = 80;
/** Columns are counted in a byte, so a step back to the row above looks like a very long one. */
const LONGEST_STEP = 128;

/** The text typed so far, and its echo. Each dialect adds its editing keys. */
export abstract class EchoedLine implements EditableLine {
  text = '';
  /** Whether a key has been refused for want of room. */
  isCut = false;
  /** Whether RETURN is not echoed, as after `INPUT;`. */
  leavesLineOpen = false;
  /** The column at which each character's echo began. */
  private columns: number[] = [];

  constructor(
    readonly screen: Screen,
    readonly longest: number,
    /** The last line typed or listed. */
    protected earlier: string,
  ) {}

  /** What CONTROL-A edits. */
  get textToEdit(): string {
    return this.text || this.earlier;
  }

  /** What the line buffer holds after CONTROL-C. */
  get leftWhenDropped(): string {
    return '';
  }

  /** Sees each key first, and says whether it was an editing key. */
  abstract edit(key: number, context: KeyContext): boolean;

  add(key: number): void {
    if (this.text.length >= this.longest) return this.refuse();
    if (key === Char.lineFeed && !this.text) return;
    this.columns[this.text.length] = this.screen.column;
    this.text += String.fromCharCode(key);
    this.screen.put(key);
    if (key !== Char.lineFeed || this.screen.silent) return;
    this.screen.send(Char.return);
    this.screen.column = 0;
  }

  refuse(): void {
    this.isCut = true;
    this.screen.put(Char.bell);
  }

  /** Drops all that was typed, and starts again on a new line after `mark`. */
  cancel(mark: string): void {
    this.screen.writeLine(mark);
    this.text = '';
    this.isCut = false;
  }

  /** `padsLineFeeds` adds a NUL after each, as LIST does. */
  retype(padsLineFeeds = false): void {
    const { text } = this;
    this.screen.newLine();
    this.text = '';
    for (const character of text) {
      this.add(character.charCodeAt(0));
      if (padsLineFeeds && character === '\n') this.screen.put(0);
    }
  }

  takeBack(echo: 'erase' | 'keep'): void {
    const { screen } = this;
    const isUnseen = this.text.endsWith('\x07');
    this.text = this.text.slice(0, -1);
    if (isUnseen) return;
    const column = this.columns[this.text.length] ?? screen.column - 1;
    const step = (screen.column - column) & 0xff;
    const isOnRowAbove = step === 0 || step > LONGEST_STEP;
    const [row, cell] = echo === 'erase' ? ['\r\x1b[K', '\b \b'] : ['', '\b'];
    const moves = isOnRowAbove ? row + this.upTo(column) : cell.repeat(step);
    if (!screen.silent) for (const character of moves) screen.send(character.charCodeAt(0));
    screen.column = column;
  }

  private upTo(column: number): string {
    const cell = column % TERMINAL_COLUMNS;
    if (cell > 0 || column === 0) return `\x1b[A\x1b[${cell + 1}G`;
    // The only way to the place after a full row is to write its last character.
    return `\x1b[A\x1b[${TERMINAL_COLUMNS}G${this.text.slice(-1).replace(/[^ -~]/, ' ') || ' '}`;
  }
}
