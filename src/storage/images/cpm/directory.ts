import { toText } from '../../../engine/bytes.ts';
import { Attribute, BLOCK_SIZE } from '../../../engine/files/diskette.ts';
import { isStoredName } from '../../../engine/files/names.ts';
import { describeBlock, type Sectors } from '../layout.ts';
import { blockOfRecord, DIRECTORY_GROUPS, RECORDS_PER_EXTENT, RECORDS_PER_GROUP } from './layout.ts';

const ENTRY_SIZE = 32;
const Field = { user: 0, stem: 1, extension: 9, extent: 12, module: 14, records: 15, groups: 16 } as const;
const LAST_USER = 15;
/** Up to this, CP/M 3 keeps passwords, the label and dates. */
const LAST_BOOKKEEPING = 0x21;
const UNUSED = 0xe5;
const LAST_EXTENT = 31;
/** The top bit of a character of the name. */
const FLAG = 0x80;

export interface Extent {
  user: number;
  name: string;
  attributes: number;
  /** Its place in the file, from 0. */
  index: number;
  records: number;
  /** 0 where nothing was written. */
  groups: Uint8Array;
}

/** The entries in use, in order, and notes on those that cannot be read. */
export function readExtents(sectors: Sectors): { extents: Extent[]; notes: string[] } {
  const extents: Extent[] = [];
  const notes: string[] = [];
  for (let record = 0; record < DIRECTORY_GROUPS * RECORDS_PER_GROUP; record++) {
    const sector = sectors.get(blockOfRecord(record));
    let isSpoiled = !sector;
    for (let at = 0; sector && at < BLOCK_SIZE; at += ENTRY_SIZE) {
      const entry = sector.subarray(at, at + ENTRY_SIZE);
      const user = entry[Field.user];
      if (user === UNUSED || (user > LAST_USER && user <= LAST_BOOKKEEPING)) continue;
      const extent = readExtent(entry);
      if (extent) extents.push(extent);
      else isSpoiled = true;
    }
    const where = describeBlock(blockOfRecord(record));
    if (isSpoiled) notes.push(`The directory is ${sector ? 'damaged' : 'missing'} at ${where}. Files may be lost.`);
  }
  return { extents, notes };
}

function readExtent(entry: Uint8Array): Extent | undefined {
  const plain = entry.map((byte) => byte & ~FLAG);
  const extension = toText(plain, Field.extension, Field.extent).trimEnd();
  const name = toText(plain, Field.stem, Field.extension).trimEnd() + (extension && `.${extension}`);
  const [user, index, records] = [entry[Field.user], entry[Field.extent], entry[Field.records]];
  const isInRange = user <= LAST_USER && index <= LAST_EXTENT && records <= RECORDS_PER_EXTENT;
  if (!isInRange || plain[Field.module] !== 0 || !isStoredName(name)) return undefined;
  const flagged = (at: number, attribute: number): number => (entry[Field.extension + at] & FLAG ? attribute : 0);
  const attributes = flagged(0, Attribute.writeProtect) | flagged(1, Attribute.system);
  return { user, name, attributes, index, records, groups: entry.subarray(Field.groups) };
}
