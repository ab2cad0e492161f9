/** Intel HEX: lines of a colon, then a count, an address, a type, data and a checksum in hex digits. */
import { ADDRESS_SPACE } from '../memory/layout.ts';
import type { Prom } from '../memory/proms.ts';
import {
  checksumOf,
  joinRecords,
  LARGEST_MODULE_FILE,
  type LoadModule,
  ModuleError,
  requireInMemory,
  splitIntoRecords,
} from './load-module.ts';

const RecordType = { data: 0, end: 1, segment: 2, segmentStart: 3, page: 4, linearStart: 5 } as const;
const BYTES_PER_LINE = 16;
/** The count, the address, the type and the checksum. */
const FRAME_SIZE = 5;
/** The unit of a segment's address. */
const PARAGRAPH = 16;
/** A colon that starts its line, or has a record's digits after it and no sign of a comment before. */
const RECORD_LINE = /^(?:[^!-~]*:|[^:;#/*]*:(?=[0-9A-F]{10}))(.*)/is;
/** After a record there may be padding, and then a comment. */
const RECORD_END = /^[^!-~]*(?:$|[;#]|\/\/)|^\x1a/;

interface HexRecord extends Prom {
  type: number;
}

/** Throws a ModuleError. Other lines, such as a symbol table or a comment, are passed over. */
export function readHex(text: string): LoadModule {
  if (text.length > LARGEST_MODULE_FILE) throw new ModuleError('The file is too large to be Intel HEX for an 8080.');
  const records: Prom[] = [];
  let start: number | undefined;
  let base = 0;
  /** Early assemblers end with an empty data record. It is the end only if it is the last. */
  let earlyEnd: number | undefined;
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    // After CP/M's end mark come stale bytes.
    if (earlyEnd !== undefined && line.startsWith('\x1a')) break;
    const where = `Line ${index + 1}`;
    if (/^[0-9A-F]{10}/i.test(line)) throw new ModuleError(`${where} has lost its colon.`);
    const written = RECORD_LINE.exec(line)?.[1];
    if (written === undefined) continue;
    const { type, address, bytes } = readRecord(written, where);
    if (type === RecordType.end) return { segments: joinRecords(records), start: address || start };
    earlyEnd = type === RecordType.data && bytes.length === 0 ? address : undefined;
    const value = bytes.reduce((sum, byte) => sum * 0x100 + byte, 0);
    if (type === RecordType.data) {
      const record = { address: base + address, bytes };
      requireInMemory(record, where);
      records.push(record);
    } else if (type === RecordType.segmentStart) {
      start = ((value >>> 16) * PARAGRAPH + value) & 0xffff;
    } else if (type === RecordType.linearStart) {
      start = value & 0xffff;
    } else if (type === RecordType.segment || type === RecordType.page) {
      base = value * (type === RecordType.segment ? PARAGRAPH : ADDRESS_SPACE);
      if (base >= ADDRESS_SPACE) throw new ModuleError(`${where} sets an extended address past an 8080's 64K.`);
    } else {
      throw new ModuleError(`${where} has the unknown record type ${type}.`);
    }
  }
  if (earlyEnd !== undefined) return { segments: joinRecords(records), start: earlyEnd || start };
  throw new ModuleError(records.length ? 'The end record is missing: the file is cut off.' : 'It is not Intel HEX.');
}

function readRecord(text: string, where: string): HexRecord {
  const [digits] = /^(?:[0-9A-F]{2}){0,260}/i.exec(text) ?? [''];
  const record = Uint8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16));
  const isWhole = record.length === FRAME_SIZE + record[0] && RECORD_END.test(text.slice(digits.length));
  if (!isWhole) throw new ModuleError(`${where} is not a whole Intel HEX record.`);
  if (checksumOf(record) !== 0) throw new ModuleError(`${where} has a wrong checksum.`);
  return { type: record[3], address: (record[1] << 8) | record[2], bytes: record.slice(4, -1) };
}

export function writeHex(segments: readonly Prom[], start = 0): string {
  const data = splitIntoRecords(segments, BYTES_PER_LINE).map((record) => ({ ...record, type: RecordType.data }));
  return [...data, { type: RecordType.end, address: start, bytes: new Uint8Array() }].map(writeRecord).join('');
}

function writeRecord({ type, address, bytes }: HexRecord): string {
  const record = [bytes.length, address >> 8, address & 0xff, type, ...bytes];
  const digits = [...record, checksumOf(record)].map((byte) => byte.toString(16).padStart(2, '0'));
  return `:${digits.join('').toUpperCase()}\r\n`;
}
