import { ENTRY_SIZE, Status } from '../../engine/files/directory-entry.ts';
import { toText, wordAt } from '../../engine/bytes.ts';
import { BLOCK_SIZE } from '../../engine/files/diskette.ts';
import { isShortName } from '../../engine/files/names.ts';
import { type Block, describeBlock, DIRECTORY_BLOCKS, Entry, type Sectors, TRACKS } from './layout.ts';

export interface DirectoryEntry {
  name: string;
  attributes: number;
  length: number;
  endsInEmptyBlock: boolean;
  firstPointers: Block;
}

/** The entries in use, in slot order, and notes on those that cannot be read. */
export function readDirectory(sectors: Sectors): { entries: DirectoryEntry[]; notes: string[] } {
  const entries: DirectoryEntry[] = [];
  const notes: string[] = [];
  // ISIS-II stops at the first entry never used. Reading on means that one wrong byte cannot hide every later file.
  let isPastEnd = false;
  for (const block of DIRECTORY_BLOCKS) {
    const sector = sectors.get(block);
    let unreadable = sector || isPastEnd ? 0 : BLOCK_SIZE / ENTRY_SIZE;
    for (let at = 0; sector && at < BLOCK_SIZE; at += ENTRY_SIZE) {
      const status = sector[at + Entry.status];
      const entry = status === Status.inUse ? readEntry(sector.subarray(at, at + ENTRY_SIZE)) : undefined;
      isPastEnd ||= status === Status.neverUsed;
      if (entry) entries.push(entry);
      else if (status !== Status.deleted && !isPastEnd) unreadable++;
    }
    if (unreadable > 0) {
      const loss = unreadable === 1 ? 'A file' : `Up to ${unreadable} files`;
      notes.push(`The directory is ${sector ? 'damaged' : 'missing'} at ${describeBlock(block)}. ${loss} may be lost.`);
    }
  }
  return { entries, notes };
}

function readEntry(bytes: Uint8Array): DirectoryEntry | undefined {
  const field = (from: number, to: number): string => toText(bytes, from, to).replace(/[\0 ]+$/, '');
  const extension = field(Entry.extension, Entry.attributes);
  const name = field(Entry.stem, Entry.extension) + (extension && `.${extension}`);
  if (!isShortName(name)) return undefined;
  const bytesInLast = Math.min(bytes[Entry.bytesInLast], BLOCK_SIZE);
  const blockCount = wordAt(bytes, Entry.blockCount);
  return {
    name,
    attributes: bytes[Entry.attributes],
    length: Math.max(0, (blockCount - 1) * BLOCK_SIZE + bytesInLast),
    endsInEmptyBlock: blockCount > 0 && bytesInLast === 0,
    firstPointers: wordAt(bytes, Entry.pointers),
  };
}

/** How many entries lead to the start of a file. Other systems' directories can pass for names, but not for this. */
export function soundEntryCount(sectors: Sectors): number {
  return readDirectory(sectors).entries.filter(({ name, firstPointers }) => {
    const pointers = sectors.get(firstPointers);
    return name === 'ISIS.DIR' || (pointers && wordAt(pointers, 0) === 0 && pointers[4] > 0 && pointers[5] < TRACKS);
  }).length;
}
