import { toBytes, toText } from '../../../src/engine/bytes.ts';
import { Crash } from './computer.ts';

const DRIVE_COUNT = 10;
const RECORD = 128;
const RECORDS_PER_EXTENT = 128;
const EXTENTS_PER_MODULE = 32;
const DIRECTORY_ENTRY = 32;
const DEFAULT_BUFFER = 0x80;
const CONTROL_Z = 0x1a;
const [DONE, NO_DATA, NOT_FOUND] = [0, 1, 0xff];
/** The offsets in a file control block. */
const Fcb = { drive: 0, extent: 12, module: 14, count: 15, newName: 16, current: 32, random: 33, size: 36 } as const;
const Call = {
  reset: 13,
  select: 14,
  open: 15,
  close: 16,
  searchFirst: 17,
  searchNext: 18,
  delete: 19,
  readNext: 20,
  writeNext: 21,
  make: 22,
  rename: 23,
  currentDrive: 25,
  setBuffer: 26,
  readRandom: 33,
  writeRandom: 34,
} as const;

/** Files by names such as `GAME.BAS`, in the order they were made. Their bytes are never changed in place. */
type Drive = Map<string, Uint8Array>;

/** The disk calls of CP/M 2.2 that Microsoft's BASICs make. Files have no holes, and drives no size. */
export class CpmDisks {
  drives: Drive[] = Array.from({ length: DRIVE_COUNT }, () => new Map());
  private current = 0;
  private buffer = DEFAULT_BUFFER;
  private found: string[] = [];

  constructor(private readonly memory: Uint8Array) {}

  call(call: number, argument: number): number {
    switch (call) {
      case Call.reset:
        this.current = 0;
        this.buffer = DEFAULT_BUFFER;
        return DONE;
      case Call.select:
        this.current = argument & 0xf;
        return DONE;
      case Call.searchNext:
        return this.nextFound();
      case Call.currentDrive:
        return this.current;
      case Call.setBuffer:
        this.buffer = argument;
        return DONE;
      default:
        return this.fileCall(call, this.memory.subarray(argument, argument + Fcb.size));
    }
  }

  snapshot(): () => void {
    const { current, buffer } = this;
    const copy = (drives: Drive[]): Drive[] => drives.map((drive) => new Map(drive));
    const [drives, found] = [copy(this.drives), [...this.found]];
    return () => void Object.assign(this, { current, buffer, drives: copy(drives), found: [...found] });
  }

  private fileCall(call: number, fcb: Uint8Array): number {
    const number = fcb[Fcb.drive] ? fcb[Fcb.drive] - 1 : this.current;
    const drive = this.drives.at(number);
    if (!drive) throw new Crash(`no drive ${number}`);
    const pattern = paddedNameIn(fcb);
    const matches = [...drive.keys()].filter((name) => isMatch(pattern, padded(name)));
    const [name] = matches;
    const file = drive.get(name);
    switch (call) {
      case Call.open:
        if (!file) return NOT_FOUND;
        fcb[Fcb.module] = 0;
        countRecords(fcb, file);
        return DONE;
      case Call.close:
        return file ? DONE : NOT_FOUND;
      case Call.searchFirst:
        this.found = matches;
        return this.nextFound();
      case Call.delete:
        for (const match of matches) drive.delete(match);
        return file ? DONE : NOT_FOUND;
      case Call.readNext:
      case Call.readRandom:
        return file ? this.read(fcb, file, call === Call.readNext) : NO_DATA;
      case Call.writeNext:
      case Call.writeRandom:
        if (file) drive.set(name, this.written(fcb, file, call === Call.writeNext));
        return DONE;
      case Call.make:
        drive.set(unpadded(pattern), new Uint8Array());
        fcb[Fcb.module] = fcb[Fcb.count] = 0;
        return DONE;
      case Call.rename: {
        const newName = unpadded(paddedNameIn(fcb.subarray(Fcb.newName)));
        this.drives[number] = new Map([...drive].map(([each, bytes]) => [each === name ? newName : each, bytes]));
        return file ? DONE : NOT_FOUND;
      }
      default:
        throw new Crash(`BDOS call ${call}`);
    }
  }

  /** A host file's last record is filled out with CONTROL-Z. */
  private read(fcb: Uint8Array, file: Uint8Array, isSequential: boolean): number {
    const record = recordIn(fcb, isSequential);
    const bytes = file.subarray(record * RECORD, (record + 1) * RECORD);
    if (bytes.length > 0 || !isSequential) seek(fcb, file, record, isSequential);
    if (bytes.length === 0) return NO_DATA;
    this.fillBuffer(RECORD, CONTROL_Z, bytes);
    return DONE;
  }

  private written(fcb: Uint8Array, old: Uint8Array, isSequential: boolean): Uint8Array {
    const record = recordIn(fcb, isSequential);
    const file = new Uint8Array(Math.max(old.length, (record + 1) * RECORD));
    file.set(old);
    file.set(this.memory.subarray(this.buffer, this.buffer + RECORD), record * RECORD);
    seek(fcb, file, record, isSequential);
    return file;
  }

  private nextFound(): number {
    const name = this.found.shift();
    if (name === undefined) return NOT_FOUND;
    this.fillBuffer(DIRECTORY_ENTRY, 0, toBytes(`\0${padded(name)}`));
    return DONE;
  }

  private fillBuffer(length: number, filler: number, bytes: Uint8Array): void {
    for (let i = 0; i < length; i++) this.memory[(this.buffer + i) & 0xffff] = bytes[i] ?? filler;
  }
}

function extentStart(fcb: Uint8Array): number {
  return ((fcb[Fcb.module] & 0x3f) * EXTENTS_PER_MODULE + (fcb[Fcb.extent] % EXTENTS_PER_MODULE)) * RECORDS_PER_EXTENT;
}

function recordIn(fcb: Uint8Array, isSequential: boolean): number {
  return isSequential ? extentStart(fcb) + fcb[Fcb.current] : fcb[Fcb.random] | (fcb[Fcb.random + 1] << 8);
}

/** A sequential call leaves the control block past its record, and a random one at it. */
function seek(fcb: Uint8Array, file: Uint8Array, record: number, isSequential: boolean): void {
  const extent = Math.floor(record / RECORDS_PER_EXTENT);
  fcb[Fcb.module] = Math.floor(extent / EXTENTS_PER_MODULE);
  fcb[Fcb.extent] = extent % EXTENTS_PER_MODULE;
  fcb[Fcb.current] = (record % RECORDS_PER_EXTENT) + (isSequential ? 1 : 0);
  countRecords(fcb, file);
}

function countRecords(fcb: Uint8Array, file: Uint8Array): void {
  fcb[Fcb.count] = Math.max(0, Math.min(RECORDS_PER_EXTENT, Math.ceil(file.length / RECORD) - extentStart(fcb)));
}

/** The top bit of each character is an attribute. */
function paddedNameIn(fcb: Uint8Array): string {
  return toText(fcb.subarray(1, Fcb.extent).map((byte) => byte & 0x7f));
}

function isMatch(pattern: string, name: string): boolean {
  return pattern.length === name.length && [...pattern].every((each, i) => each === '?' || each === name[i]);
}

function padded(name: string): string {
  const [stem, extension = ''] = name.split('.');
  return stem.padEnd(8) + extension.padEnd(3);
}

function unpadded(name: string): string {
  return [name.slice(0, 8).trimEnd(), name.slice(8).trimEnd()].filter(Boolean).join('.');
}
