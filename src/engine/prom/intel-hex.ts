/** Intel HEX: lines of a colon, then a count, an address, a type, data and a checksum in hex digits. */
import type { Prom } from '../host.ts';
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

interface HexRecord extends Prom {
  type: number;
}

/** Throws a ModuleError. Other lines, such as a symbol table, are passed over as Intel's loaders do. */
export function readHex(text: string): LoadModule {
  if (text.length > LARGEST_MODULE_FILE) throw new ModuleError('The file is too large to be Intel HEX for an 8080.');
  const records: Prom[] = [];
  let start: number | undefined;
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const colon = line.indexOf(':');
    const where = `Line ${index + 1}`;
    if (/^[0-9A-F]{10}/i.test(line)) throw new ModuleError(`${where} has lost its colon.`);
    if (colon < 0) continue;
    const { type, address, bytes } = readRecord(line.slice(colon + 1), where);
    // Early assemblers end with an empty data record.
    if (type === RecordType.end || (type === RecordType.data && bytes.length === 0)) {
      return { segments: joinRecords(records), start: address || start };
    }
    if (type === RecordType.data) {
      requireInMemory({ address, bytes }, where);
      records.push({ address, bytes });
    } else if (type === RecordType.segmentStart || type === RecordType.linearStart) {
      start = bytes.reduce((word, byte) => ((word << 8) | byte) & 0xffff, 0);
    } else if (type !== RecordType.segment && type !== RecordType.page) {
      throw new ModuleError(`${where} has the unknown record type ${type}.`);
    } else if (bytes.some(Boolean)) {
      throw new ModuleError(`${where} sets an extended address, which an 8080 does not have.`);
    }
  }
  throw new ModuleError(records.length ? 'The end record is missing: the file is cut off.' : 'It is not Intel HEX.');
}

function readRecord(text: string, where: string): HexRecord {
  const [digits] = /^(?:[0-9A-F]{2}){0,260}/i.exec(text) ?? [''];
  const record = Uint8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16));
  const isWhole = record.length === FRAME_SIZE + record[0] && !/[!-~]/.test(text.slice(digits.length));
  if (!isWhole) throw new ModuleError(`${where} is not a whole Intel HEX record.`);
  if (checksumOf(record) !== 0) throw new ModuleError(`${where} has a wrong checksum.`);
  return { type: record[3], address: (record[1] << 8) | record[2], bytes: record.slice(4, -1) };
}

export function writeHex(segments: readonly Prom[]): string {
  const data = splitIntoRecords(segments, BYTES_PER_LINE).map((record) => ({ ...record, type: RecordType.data }));
  return [...data, { type: RecordType.end, address: 0, bytes: new Uint8Array() }].map(writeRecord).join('');
}

function writeRecord({ type, address, bytes }: HexRecord): string {
  const record = [bytes.length, address >> 8, address & 0xff, type, ...bytes];
  const digits = [...record, checksumOf(record)].map((byte) => byte.toString(16).padStart(2, '0'));
  return `:${digits.join('').toUpperCase()}\r\n`;
}
