/** How each version counts the columns of its console and its printer. */
import { Char } from '../../characters.ts';
import { Screen } from '../../console/screen.ts';

const LAST_COLUMN = 255;

/** A width of 255 never breaks a line, and the count of columns stops there. */
export class Screen5 extends Screen {
  override get margin(): number | undefined {
    return this.width === LAST_COLUMN ? undefined : this.width;
  }

  override isInLastZone(zoneWidth: number): boolean {
    return this.column >= this.lastZone(zoneWidth) && this.column !== LAST_COLUMN;
  }

  override put(byte: number): void {
    if (this.silent) return;
    if (byte >= Char.space) return this.advance(byte);
    if (byte !== Char.backspace || this.column > 0) super.put(byte);
  }

  /** In one byte, so that a line narrower than a zone has its last zone far to the right. */
  protected lastZone(zoneWidth: number): number {
    return ((Math.floor(this.width / zoneWidth) - 1) * zoneWidth) & 0xff;
  }

  protected advance(byte: number): void {
    if (this.column === this.margin) this.newLine();
    else if (this.column === LAST_COLUMN) return this.send(byte);
    this.column++;
    this.send(byte);
  }
}

export class Printer5 extends Screen5 {
  override isInLastZone(zoneWidth: number): boolean {
    return this.column >= this.lastZone(zoneWidth);
  }

  override put(byte: number): void {
    if (byte > Char.return) return this.advance(byte);
    if (byte === Char.backspace && this.column === 0) this.send(byte);
    else super.put(byte);
  }
}

/** A backspace is not counted. */
export class Screen4 extends Screen {
  override put(byte: number): void {
    if (byte !== Char.backspace) super.put(byte);
    else if (!this.silent) this.send(byte);
  }
}

/** The carriage returns as the console's does: with its NULs, and clearing its count of columns too. */
export class Printer4 extends Screen4 {
  constructor(
    onOutputDue: () => void,
    private readonly screen: Screen,
  ) {
    super(onOutputDue);
  }

  override put(byte: number): void {
    if (byte <= Char.return) return super.put(byte);
    // The last column is never used, and the character that would have gone there is not counted.
    if (this.column < this.width - 1) this.column++;
    else this.feedPaper();
    this.send(byte);
  }

  override finishLine(): void {
    if (this.column !== 0) this.feedPaper();
  }

  protected override returnCarriage(): void {
    this.screen.column = 0;
    super.returnCarriage(this.screen.nulls);
  }

  private feedPaper(): void {
    this.send(Char.return);
    this.send(Char.lineFeed);
    this.column = 0;
  }
}
