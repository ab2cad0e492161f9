export const ROWS = 24;
const COLUMNS = 80;
const LAST_ROW = ROWS - 1;
const LAST_COLUMN = COLUMNS - 1;
const TAB_STOP = 8;

/** ANSI's numbers for turning each attribute on and off. */
const ATTRIBUTES = { dim: [2, 22], underline: [4, 24], blink: [5, 25], reverse: [7, 27], hidden: [8, 28] };
export type Attribute = keyof typeof ATTRIBUTES;

const clamp = (value: number, most: number): number => Math.max(0, Math.min(value, most));

/**
 * A screen of 80 by 24, drawn with ANSI sequences in the top left of a terminal that is at least as large. It keeps
 * track of the cursor, so that lines wrap and scroll at its own edges. Rows and columns count from 0.
 */
export class Glass {
  wraps = true;
  isInserting = false;
  /** Whether `^` to `~` stand for pictures. */
  isGraphic = false;
  /** Whether there is a 25th row, which does not scroll. */
  hasStatusRow = false;
  /** Unknown until the cursor is first addressed. Until then the text simply follows what is on the terminal. */
  row: number | undefined;
  /** It is 80 after a full row, until the next character wraps. */
  column = 0;
  private saved: { row: number | undefined; column: number } = { row: 0, column: 0 };
  /** How many of the rows above run on into this one. */
  private wrappedRows = 0;
  private output = '';

  /** All that was drawn since the last call. */
  take(): string {
    const { output } = this;
    this.output = '';
    return output;
  }

  /** For what leaves the cursor where it is. */
  send(text: string): void {
    this.output += text;
  }

  print(character: string): void {
    if (this.column === COLUMNS) this.passMargin();
    if (this.isInserting) this.insertCharacter();
    this.output += character;
    this.column++;
  }

  moveTo(row: number | undefined, column: number): void {
    this.row = row === undefined ? row : clamp(row, this.hasStatusRow ? ROWS : LAST_ROW);
    this.column = clamp(column, LAST_COLUMN);
    this.wrappedRows = 0;
    this.placeCursor();
  }

  moveBy(rows: number, columns: number): void {
    const { row } = this;
    if (row === undefined && rows !== 0) this.output += `\x1b[${Math.abs(rows)}${rows < 0 ? 'A' : 'B'}`;
    const next = row === undefined || row === ROWS ? row : clamp(row + rows, LAST_ROW);
    this.moveTo(next, Math.min(this.column, LAST_COLUMN) + columns);
  }

  carriageReturn(): void {
    this.output += '\r';
    this.column = this.wrappedRows = 0;
  }

  lineFeed(): void {
    if (this.row === ROWS) return;
    if (this.row === LAST_ROW) return this.scroll();
    if (this.row !== undefined) this.row++;
    this.output += '\n';
    // A terminal's driver may add a return to a line feed.
    if (this.column > 0) this.moveTo(this.row, this.column);
  }

  reverseLineFeed(): void {
    if (this.row !== 0) return this.moveBy(-1, 0);
    const { column } = this;
    this.insertRow();
    this.moveTo(0, column);
  }

  /** Goes back over a wrap, so that a long line can be rubbed out. */
  backspace(): void {
    const { column, wrappedRows } = this;
    if (column > 0 && column < COLUMNS) {
      this.output += '\b';
      this.column--;
    } else if (column === COLUMNS || wrappedRows > 0) {
      this.moveBy(column === 0 ? -1 : 0, LAST_COLUMN);
      this.wrappedRows = column === 0 ? wrappedRows - 1 : wrappedRows;
    }
  }

  tab(): void {
    this.moveBy(0, TAB_STOP - (this.column % TAB_STOP));
  }

  saveCursor(): void {
    this.saved = { row: this.row, column: this.column };
    if (this.row === undefined) this.output += '\x1b7';
  }

  restoreCursor(): void {
    if (this.saved.row === undefined) this.output += '\x1b8';
    this.moveTo(this.saved.row, this.saved.column);
  }

  /** On the status row, this and every other erasure keeps to that row. */
  clear(): void {
    if (this.row !== ROWS) this.moveTo(0, 0);
    else this.carriageReturn();
    this.eraseBelow();
  }

  eraseBelow(): void {
    if (!this.hasStatusRow) return this.send('\x1b[J');
    this.eraseRight();
    for (let row = (this.row ?? ROWS) + 1; row < ROWS; row++) this.output += `\x1b[${row + 1}H\x1b[K`;
    this.placeCursor();
  }

  eraseAbove(): void {
    this.send(this.row === ROWS ? '\x1b[1K' : '\x1b[1J');
  }

  eraseRight(): void {
    this.send('\x1b[K');
  }

  insertRow(): void {
    this.shiftRows(this.row === undefined ? '\x1b[L' : `\x1b[${ROWS}H\x1b[M\x1b[${this.row + 1}H\x1b[L`);
  }

  deleteRow(): void {
    this.shiftRows(this.row === undefined ? '\x1b[M' : `\x1b[M\x1b[${ROWS}H\x1b[L`);
  }

  insertCharacter(): void {
    // What is pushed past the last column is lost, however wide the terminal.
    this.output += `\x1b[${COLUMNS}G\x1b[K\x1b[${this.column + 1}G\x1b[@`;
  }

  deleteCharacter(): void {
    this.send('\x1b[P');
  }

  setAttribute(attribute: Attribute, isOn: boolean): void {
    this.send(`\x1b[${ATTRIBUTES[attribute][isOn ? 0 : 1]}m`);
  }

  showCursor(isShown: boolean): void {
    this.send(isShown ? '\x1b[?25h' : '\x1b[?25l');
  }

  removeStatusRow(): void {
    if (!this.hasStatusRow) return;
    this.output += `\x1b7\x1b[${ROWS + 1}H\x1b[K\x1b8`;
    this.hasStatusRow = false;
    this.moveTo(this.row, this.column);
  }

  /** Ends the modes that would garble what BASIC prints next. */
  endModes(): void {
    this.isGraphic = this.isInserting = false;
    this.wraps = true;
    if (this.row === ROWS) this.moveTo(LAST_ROW, 0);
  }

  private passMargin(): void {
    if (!this.wraps || this.row === ROWS) return this.moveTo(this.row, LAST_COLUMN);
    const { wrappedRows } = this;
    this.carriageReturn();
    this.lineFeed();
    this.wrappedRows = wrappedRows + 1;
  }

  private scroll(): void {
    // A line feed at the terminal's own foot keeps the top row in its scrollback, but would move the status row too.
    this.output += this.hasStatusRow ? `\x1b[H\x1b[M\x1b[${ROWS}H\x1b[L` : '\x1b[999H\n';
    this.moveTo(LAST_ROW, this.column);
  }

  private shiftRows(sequence: string): void {
    this.output += this.row === ROWS ? '\x1b[2K' : sequence;
    this.moveTo(this.row, 0);
  }

  private placeCursor(): void {
    const column = this.column + 1;
    this.output += this.row === undefined ? `\x1b[${column}G` : `\x1b[${this.row + 1};${column}H`;
  }
}
