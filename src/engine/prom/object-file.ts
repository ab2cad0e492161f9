/** Intel's 8080 object format, as LOCATE writes it: records of a type, a length word, a body and a checksum. */
import { concatBytes, toBytes, wordAt } from '../bytes.ts';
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

const RecordType = { header: 0x02, end: 0x04, content: 0x06, endOfFile: 0x0e, publics: 0x16 } as const;
/** Line numbers, ancestors, symbols, and the names of publics and externals, which change nothing in memory. */
const NAMING_RECORDS = [0x08, 0x10, 0x12, 0x16, 0x18];
/** Fix-ups and named commons. */
const LINKING_RECORDS = [0x20, 0x22, 0x24, 0x2e];
const ABSOLUTE_SEGMENT = 0;
const CODE_SEGMENT = 1;
const BYTE_ALIGNED = 3;
const MAIN_PROGRAM = 1;
const BYTES_PER_RECORD = 1021;
const RELOCATABLE = 'The module is relocatable: LINK and LOCATE it first.';

export function isObjectFile(file: Uint8Array): boolean {
  return file[0] === RecordType.header || file[0] === RecordType.content;
}

/** Throws a ModuleError. */
export function readObjectFile(file: Uint8Array): LoadModule {
  if (!isObjectFile(file)) throw new ModuleError('It is not an Intel object file.');
  if (file.length > LARGEST_MODULE_FILE) throw new ModuleError('The file is too large to be an 8080 object file.');
  const records: Prom[] = [];
  for (let at = 0; ;) {
    const where = `The record at byte ${at}`;
    const end = at + 3 + wordAt(file, at + 1);
    if (end > file.length || end === at + 3) throw new ModuleError(`${where} is cut off.`);
    if (checksumOf(file.subarray(at, end)) !== 0) throw new ModuleError(`${where} has a wrong checksum.`);
    const type = file[at];
    const body = file.subarray(at + 3, end - 1);
    at = end;

    if (type === RecordType.header || NAMING_RECORDS.includes(type)) continue;
    if (LINKING_RECORDS.includes(type)) throw new ModuleError(RELOCATABLE);
    if (type !== RecordType.end && type !== RecordType.content) throw new ModuleError(`${where} has the wrong type.`);
    if (body.length < (type === RecordType.end ? 4 : 3)) throw new ModuleError(`${where} is too short.`);
    if (type === RecordType.end) {
      return { segments: joinRecords(records), start: body[0] === MAIN_PROGRAM ? wordAt(body, 2) : undefined };
    }
    if (body[0] !== ABSOLUTE_SEGMENT) throw new ModuleError(RELOCATABLE);
    const record = { address: wordAt(body, 1), bytes: body.subarray(3) };
    requireInMemory(record, where);
    records.push(record);
  }
}

export function writeObjectFile(name: string, { segments, start }: LoadModule): Uint8Array {
  return concatBytes([
    writeRecord(RecordType.header, [name.length, ...toBytes(name), 0, 0]),
    ...splitIntoRecords(segments, BYTES_PER_RECORD).map(({ address, bytes }) =>
      writeRecord(RecordType.content, [ABSOLUTE_SEGMENT, ...word(address), ...bytes]),
    ),
    writeRecord(RecordType.end, [start === undefined ? 0 : MAIN_PROGRAM, ABSOLUTE_SEGMENT, ...word(start ?? 0)]),
    writeRecord(RecordType.endOfFile, []),
  ]);
}

/** A module for LINK and LOCATE that holds only these bytes, as its code. Its name is also a public name for them. */
export function writeRelocatable(stem: string, code: Uint8Array): Uint8Array {
  // Intel's names cannot start with a digit.
  const text = stem.replace(/^\d/, '@$&');
  const name = [text.length, ...toBytes(text)];
  return concatBytes([
    writeRecord(RecordType.header, [...name, 0, 0, CODE_SEGMENT, ...word(code.length), BYTE_ALIGNED]),
    writeRecord(RecordType.publics, [CODE_SEGMENT, ...word(0), ...name, 0]),
    ...splitIntoRecords([{ address: 0, bytes: code }], BYTES_PER_RECORD).map(({ address, bytes }) =>
      writeRecord(RecordType.content, [CODE_SEGMENT, ...word(address), ...bytes]),
    ),
    writeRecord(RecordType.end, [0, ABSOLUTE_SEGMENT, ...word(0)]),
    writeRecord(RecordType.endOfFile, []),
  ]);
}

function word(value: number): number[] {
  return [value & 0xff, value >> 8];
}

function writeRecord(type: number, body: readonly number[]): Uint8Array {
  const record = [type, ...word(body.length + 1), ...body];
  return Uint8Array.from([...record, checksumOf(record)]);
}
