import { type Sink, write } from '../bytes.ts';
import { Char } from '../characters.ts';

/** Past this much unsent output the machine pauses, so that its host can hold it back. */
export const OUTPUT_DUE = 16_384;
export const PRINTER_WIDTH = 132;
const ZONES_WITHOUT_WIDTH = 5;
const TAB_STOP = 8;

/** Where PRINT writes: the screen, the printer or a file. */
export interface Output extends Sink {
  /** Counted from 0. */
  column: number;
  /** Set if lines are broken at a margin: the width of a line. */
  readonly margin?: number;
  /** Set if a comma can start a new line. */
  isInLastZone?(zoneWidth: number): boolean;
  /** Set if ending a line is more than a return and a line feed. */
  newLine?(): void;
  /** Set for a record, which WRITE fills with blanks up to its line's end. */
  padRecord?(): void;
}

export function blanks(output: Output, count: number): void {
  for (let i = 0; i < count; i++) output.put(Char.space);
}

export function endLine(output: Output): void {
  if (output.newLine) output.newLine();
  else write(output, '\r\n');
}

/** Console output, with the original's idea of the cursor's column. A dialect that counts otherwise extends it. */
export class Screen implements Output {
  /** One byte, as in the original: a backspace at the margin makes it 255. */
  column = 0;
  width = 0;
  nulls = 0;
  /** Set by CONTROL-O. */
  silent = false;
  outputLimit = OUTPUT_DUE;
  private buffer = new Uint8Array(64);
  private length = 0;

  constructor(private readonly onOutputDue: () => void) {}

  get margin(): number | undefined {
    return this.width || undefined;
  }

  get isDue(): boolean {
    return this.length >= this.outputLimit;
  }

  isInLastZone(zoneWidth: number): boolean {
    const zones = this.width ? Math.floor(this.width / zoneWidth) : ZONES_WITHOUT_WIDTH;
    return this.column >= (zones - 1) * zoneWidth;
  }

  put(byte: number): void {
    if (this.silent) return;
    if (byte >= Char.space) {
      if (this.column === this.width && this.width !== 0) this.newLine();
      this.column = (this.column + 1) & 0xff;
      this.send(byte);
    } else if (byte === Char.tab) {
      // A narrow line, or a count that has stopped, may never come to a tab stop.
      let spare = 2 * TAB_STOP;
      do this.put(Char.space);
      while (this.column % TAB_STOP !== 0 && --spare > 0);
    } else {
      this.send(byte);
      if (byte === Char.backspace) this.column = (this.column - 1) & 0xff;
      if (byte === Char.return) this.returnCarriage();
    }
  }

  write(text: string): void {
    write(this, text);
  }

  newLine(nulls?: number): void {
    if (this.silent) return;
    this.send(Char.return);
    this.send(Char.lineFeed);
    this.returnCarriage(nulls);
  }

  writeLine(text: string): void {
    this.write(text);
    this.newLine();
  }

  finishLine(): void {
    if (this.column !== 0) this.newLine();
  }

  /** Sends a byte as it is, unseen by POS and WIDTH. */
  send(byte: number): void {
    if (this.length === this.buffer.length) {
      const larger = new Uint8Array(2 * this.length);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer[this.length++] = byte;
    if (this.length === this.outputLimit) this.onOutputDue();
  }

  /** All that was sent since the last call. */
  take(): Uint8Array {
    const bytes = this.buffer.slice(0, this.length);
    this.length = 0;
    return bytes;
  }

  protected returnCarriage(nulls = this.nulls): void {
    this.column = 0;
    for (let i = 0; i < nulls; i++) this.send(0);
  }
}
