import { BLOCK_SIZE, type DiskFile } from '../../../engine/files/diskette.ts';
import { LONG_STEM, numbered } from '../../../engine/files/names.ts';
import { type Block, blockAt } from '../layout.ts';
import { gatherSectors, type Surface } from '../surface.ts';
import { type Extent, readExtents } from './directory.ts';
import { blockOfRecord, DIRECTORY_GROUPS, GROUP_COUNT, RECORDS_PER_EXTENT, RECORDS_PER_GROUP } from './layout.ts';

/** The files of every user area, as far as they can be read, and a note on each loss. */
export function readCpmFiles(surface: Surface): { files: DiskFile[]; notes: string[] } {
  const { extents, notes } = readExtents(surface.sectors);
  const byFile = new Map<string, Extent[]>();
  for (const extent of extents.toSorted((a, b) => a.user - b.user)) {
    const key = `${extent.user}:${extent.name}`;
    byFile.set(key, [...(byFile.get(key) ?? []), extent]);
  }

  const files: DiskFile[] = [];
  const claimed = new Set<Block>();
  for (const own of byFile.values()) {
    const [{ user, name: wanted, attributes }] = own;
    const isTaken = (name: string): boolean =>
      files.some((file) => file.name === name) || (name !== wanted && extents.some((other) => other.name === name));
    const name = numbered(wanted, isTaken, LONG_STEM);
    const blocks = blocksOf(own);
    if (blocks.some(Boolean) && !blocks.some((block) => surface.sectors.has(block))) {
      notes.push(`${wanted} cannot be read: its sectors are missing.`);
      continue;
    }
    if (name !== wanted) notes.push(`${wanted} of user ${user} is called ${name}.`);
    if (new Set(own.map(({ index }) => index)).size < own.length) {
      notes.push(`${name} has two directory entries for one part. The first was used.`);
    }
    const { contents, notes: damage } = gatherSectors(surface, name, blocks, blocks.length * BLOCK_SIZE, claimed);
    if (contents.gaps) {
      const from = contents.gaps[0] * BLOCK_SIZE;
      notes.push(`${name} has parts that were never written or are lost, from byte ${from}. They read as zeros.`);
    }
    notes.push(...damage);
    files.push({ name, attributes, ...contents });
  }
  return { files, notes };
}

/** The sector of each record of a file, or 0 for one that was never written. */
function blocksOf(extents: readonly Extent[]): Block[] {
  const length = Math.max(...extents.map(({ index, records }) => index * RECORDS_PER_EXTENT + records));
  return Array.from({ length }, (_, record) => {
    const extent = extents.find(({ index }) => index === Math.floor(record / RECORDS_PER_EXTENT));
    const group = extent?.groups[Math.floor((record % RECORDS_PER_EXTENT) / RECORDS_PER_GROUP)] ?? 0;
    if (group === 0) return 0;
    const block = blockOfRecord(group * RECORDS_PER_GROUP + (record % RECORDS_PER_GROUP));
    // No sector has the number 0, so a group that no file can own reads as missing.
    return group >= DIRECTORY_GROUPS && group < GROUP_COUNT ? block : blockAt(block >> 8, 0);
  });
}
