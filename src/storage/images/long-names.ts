/** An ISIS-II directory holds only short names. An image made here keeps the others in its unused boot file. */
import { concatBytes, toBytes, toText } from '../../engine/bytes.ts';
import { type Diskette, type DiskFile, filesOf } from '../../engine/files/diskette.ts';
import { isShortName, isStoredName } from '../../engine/files/names.ts';
import { crc32 } from '../crc32.ts';
import { BOOT_BLOCKS, type Sectors } from './layout.ts';

const HEADER = 'NAMES V1';
const NAME_SIZE = 12;
/** Two bytes that tie a name to its short name, whatever ISIS-II does to the directory, and then the name. */
const RECORD_SIZE = 2 + NAME_SIZE;

function tagOf(shortName: string, name: string): string {
  const sum = crc32(toBytes(`${shortName}/${name}`));
  return String.fromCharCode(sum & 0xff, (sum >> 8) & 0xff);
}

/** `diskette` must have its short names. */
export function writeLongNames(diskette: Diskette): Uint8Array {
  const records = filesOf(diskette).flatMap(({ name, shortName }) =>
    shortName ? [tagOf(shortName, name) + name.padEnd(NAME_SIZE)] : [],
  );
  return toBytes(records.length > 0 ? HEADER + records.join('') : '');
}

/** The records are in the order of the files, so each is looked for from the last one found. */
export function withLongNames(files: readonly DiskFile[], sectors: Sectors): DiskFile[] {
  const table = toText(concatBytes(BOOT_BLOCKS.flatMap((block) => sectors.get(block) ?? [])));
  const records: string[] = [];
  for (let at = HEADER.length; table.startsWith(HEADER) && at < table.length; at += RECORD_SIZE) {
    records.push(table.slice(at, at + RECORD_SIZE));
  }
  const nameIn = (record: string): string => record.slice(-NAME_SIZE).trimEnd();
  let unused = records.filter((record) => isStoredName(nameIn(record)) && !isShortName(nameIn(record)));
  return files.map((file) => {
    const at = unused.findIndex((record) => record.startsWith(tagOf(file.name, nameIn(record))));
    if (at < 0) return file;
    const name = nameIn(unused[at]);
    unused = unused.slice(at).filter((record) => nameIn(record) !== name);
    return { ...file, name, shortName: file.name };
  });
}
