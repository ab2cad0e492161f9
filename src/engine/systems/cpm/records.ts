/** Random files. Records of any length lie one after another, across the sectors. */
import { Char } from '../../characters.ts';
import { ErrorCode, fail } from '../../errors.ts';
import { BLOCK_SIZE } from '../../files/diskette.ts';
import { END, ItemReader } from '../../files/item-reader.ts';
import type { FileWriter, Records } from '../../files/open-file.ts';
import { columnAfter } from '../../files/output-file.ts';
import type { ControlBlock } from './control-block.ts';

const LINE_END_LENGTH = 2;

export class RecordFile implements Records {
  location = 0;
  /** Whether the last thing asked of the drive was a sector to read, and it had one. */
  hasSector = false;
  /** Set if a record has a buffer of its own, apart from the sector's. */
  readonly text?: RecordText;
  private sectorInHand = -1;

  constructor(
    private readonly block: ControlBlock,
    private readonly sector: Uint8Array,
    private readonly record: Uint8Array,
  ) {
    if (block.name.file) sector.fill(0);
    if (record !== sector) this.text = new RecordText(record, () => (this.hasSector = false));
  }

  get address(): number {
    return this.record.byteOffset;
  }

  get length(): number {
    return this.record.length;
  }

  get(record: number): void {
    this.transfer(record, (sector, offset, part) => {
      this.read(sector);
      part.set(this.sector.subarray(offset, offset + part.length));
    });
  }

  put(record: number): void {
    this.transfer(record, (sector, offset, part) => {
      if (part.length < BLOCK_SIZE) this.read(sector);
      this.block.claim(sector);
      this.sector.set(part, offset);
      this.block.write(sector, this.sector);
      this.sectorInHand = sector;
      this.hasSector = false;
      if (this.text) this.text.writer.column = BLOCK_SIZE;
    });
  }

  private transfer(record: number, move: (sector: number, offset: number, part: Uint8Array) => void): void {
    this.location = record & 0xffff || fail(ErrorCode.BadRecordNumber);
    this.text?.rewind();
    const start = (this.location - 1) * this.length;
    let done = 0;
    do {
      const offset = (start + done) % BLOCK_SIZE;
      const part = this.record.subarray(done, done + BLOCK_SIZE - offset);
      move(Math.floor((start + done) / BLOCK_SIZE), offset, part);
      done += part.length;
    } while (done < this.length);
  }

  private read(sector: number): void {
    if (this.text && sector === this.sectorInHand) return;
    this.hasSector = this.block.read(sector, this.sector);
    this.sectorInHand = sector;
    // The original keeps a file's column where it also counts the bytes that are left to read.
    if (this.text) this.text.writer.column = this.hasSector ? BLOCK_SIZE : 0;
  }
}

/** PRINT#, INPUT# and their kin within a record. They share one place in it. */
class RecordText extends ItemReader {
  readonly writer: FileWriter & { column: number } = {
    column: 0,
    put: (byte) => {
      this.record[this.advance()] = byte;
      this.writer.column = columnAfter(this.writer.column, byte);
    },
    padRecord: () => {
      // The original overflows even when there is just room for the line's end.
      if (this.place === this.record.length - 1) return;
      do this.writer.put(Char.space);
      while (this.place !== this.record.length - LINE_END_LENGTH);
    },
  };
  private place = 0;

  constructor(
    private readonly record: Uint8Array,
    private readonly onEndMark: () => void,
  ) {
    super();
  }

  rewind(): void {
    this.place = 0;
  }

  protected next(): number {
    const byte = this.record[this.advance()];
    if (byte !== Char.controlZ) return byte;
    this.writer.column = 0;
    this.onEndMark();
    return END;
  }

  /** The original puts a byte back by its count of those left, and so loses it. */
  protected putBack(): void {
    this.writer.column = (this.writer.column + 1) & 0xff;
  }

  private advance(): number {
    return this.place < this.record.length ? this.place++ : fail(ErrorCode.FieldOverflow);
  }
}
