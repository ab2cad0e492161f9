import { Char, isDigit, isTextKey, upperCase } from '../characters.ts';
import type { Memory } from '../memory/memory.ts';
import { withContinuations } from '../program/list.ts';
import type { Syntax } from '../program/syntax.ts';
import type { Task } from '../task.ts';
import { type LineKeys, plainKeys } from './comforts/line-keys.ts';
import type { ConsoleHabits, EditingHabits } from './habits.ts';
import { Control, type Keyboard } from './keyboard.ts';
import { LINE_BUFFER_CAPACITY, setLineBuffer } from './line-buffer.ts';
import type { Screen } from './screen.ts';

/** What editing a line takes. */
export interface EditingDesk {
  readonly dialect: Syntax & { console: ConsoleHabits };
  readonly keyboard: Keyboard;
  readonly screen: Screen;
  readonly memory: Memory;
  /** Set if the subcommands do not come from the keyboard. */
  readonly editingKeys?: LineKeys;
}

/** EDIT's subcommands, on one line of text. */
export class LineEditor {
  private cursor = 0;
  private outcome: 'store' | 'quit' | undefined;

  constructor(
    private readonly desk: EditingDesk,
    private readonly label: string,
    private text: string,
    /** Gives the text afresh, for subcommand A. */
    private readonly reload: () => string,
  ) {}

  get textBeforeCursor(): string {
    return this.text.slice(0, this.cursor);
  }

  private get habits(): EditingHabits {
    return this.desk.dialect.console.editing;
  }

  /** The text to store, or undefined after Q. */
  *run(): Task<string | undefined> {
    this.startOver();
    while (!this.outcome) {
      let count = 0;
      let key = yield* this.key();
      for (; isDigit(key); key = yield* this.key()) count = (count * 10 + key - 0x30) & 0xff;
      yield* this.obey(String.fromCharCode(upperCase(key)), count || 1);
    }
    if (this.outcome === 'store') this.desk.screen.newLine();
    setLineBuffer(this.desk.memory, this.text);
    return this.outcome === 'store' ? this.text : undefined;
  }

  private *obey(subcommand: string, count: number): Task {
    switch (subcommand) {
      case ' ':
        return this.moveTo(this.cursor + count);
      case '\b':
        return this.habits.backspaceMoves ? this.backspace(count) : this.ring();
      case '\x7f':
        return this.moveLeft(count);
      case 'L':
        this.moveTo(this.text.length);
        this.desk.screen.newLine();
        return this.startOver();
      case 'A':
        this.desk.screen.newLine();
        setLineBuffer(this.desk.memory, this.text);
        this.text = this.reload();
        return this.startOver();
      case 'X':
        this.moveTo(this.text.length);
        return yield* this.insert();
      case 'H':
        this.text = this.textBeforeCursor;
        return yield* this.insert();
      case 'I':
        return yield* this.insert();
      case 'S':
        return this.moveTo(this.search(yield* this.key(), count));
      case 'K':
        this.show('\\');
        return this.deleteTo(this.search(yield* this.key(), count));
      case 'D':
        if (this.cursor === this.text.length) return;
        this.show('\\');
        return this.deleteTo(this.cursor + count);
      case 'C':
        return yield* this.change(count);
      case '\r':
        return this.showRestAndStore();
      case 'E':
        this.outcome = 'store';
        return;
      case 'Q':
        this.outcome = 'quit';
        return;
      default:
        this.ring();
    }
  }

  private *insert(): Task {
    for (;;) {
      const key = yield* this.key();
      if (key === Char.escape) return;
      if (key === Char.return) return this.showRestAndStore();
      if (key === Char.rubout || key === Char.underscore) this.deleteLeft('_');
      else if (key === Char.backspace && this.habits.backspaceDeletes) this.deleteLeft('\b');
      else if (isTextKey(key) && this.text.length >= LINE_BUFFER_CAPACITY) this.ring();
      else if (isTextKey(key)) this.put(key, 0);
    }
  }

  private *change(count: number): Task {
    while (count > 0 && this.cursor < this.text.length) {
      const key = yield* this.key();
      if (isTextKey(key) || this.habits.changesToAnyKey) {
        this.put(key, 1);
        count--;
      } else {
        this.ring();
      }
    }
  }

  /** The position of the `count`th `key` after the one at the cursor, or the end. */
  private search(key: number, count: number): number {
    let at = this.cursor;
    for (; count > 0 && at >= 0; count--) at = this.text.indexOf(String.fromCharCode(key), at + 1);
    return at < 0 ? this.text.length : at;
  }

  private put(key: number, replacing: number): void {
    this.text = this.textBeforeCursor + String.fromCharCode(key) + this.text.slice(this.cursor + replacing);
    this.moveTo(this.cursor + 1);
  }

  private deleteLeft(mark: string): void {
    if (this.cursor === 0) return this.ring();
    this.text = this.text.slice(0, this.cursor - 1) + this.text.slice(this.cursor);
    this.cursor--;
    this.show(mark);
  }

  private deleteTo(end: number): void {
    this.show(`${this.text.slice(this.cursor, end)}\\`);
    this.text = this.textBeforeCursor + this.text.slice(end);
  }

  private moveTo(position: number): void {
    this.show(this.text.slice(this.cursor, position));
    this.cursor = Math.min(position, this.text.length);
  }

  private moveLeft(count: number): void {
    for (; count > 0 && this.cursor > 0; count--) this.show(this.text[--this.cursor]);
  }

  /** Only the first step is a backspace. The rest are shown as RUBOUT's are. */
  private backspace(count: number): void {
    if (this.cursor === 0) return;
    this.cursor--;
    this.show('\b');
    this.moveLeft(count - 1);
  }

  private showRestAndStore(): void {
    this.moveTo(this.text.length);
    this.outcome = 'store';
  }

  private startOver(): void {
    this.show(`${this.label} `);
    this.cursor = 0;
  }

  private show(text: string): void {
    this.desk.screen.write(withContinuations(this.desk.dialect, text));
  }

  private ring(): void {
    this.desk.screen.put(Char.bell);
  }

  private *key(): Task<number> {
    if (this.desk.editingKeys) return yield* this.desk.editingKeys.next();
    for (;;) {
      const key = yield* plainKeys(this.desk.keyboard).next();
      if (key !== Control.O) return key;
      this.desk.keyboard.toggleSilence();
    }
  }
}
