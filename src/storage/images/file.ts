import { wordAt } from '../../engine/bytes.ts';
import { BLOCK_SIZE, type DiskFile, POINTERS_PER_BLOCK } from '../../engine/files/diskette.ts';
import type { DirectoryEntry } from './directory.ts';
import { type Block, describeBlock, Pointers, type Sectors } from './layout.ts';
import { gatherSectors, type Surface } from './surface.ts';

/** As much of a file as can be read, if any, and a note for each kind of damage. `claimed` gains its blocks. */
export function readFile(
  surface: Surface,
  entry: DirectoryEntry,
  claimed: Set<Block>,
): { file?: DiskFile; notes: string[] } {
  const { sectors } = surface;
  const { name, attributes, length, endsInEmptyBlock } = entry;
  const { blocks, brokenAt } = followPointers(sectors, entry);
  const isUnreadable =
    length > 0 && !blocks.some((block) => sectors.has(block)) && (brokenAt !== undefined || blocks.some(Boolean));
  if (isUnreadable) {
    return {
      notes: [
        `${name} cannot be read: its sectors are missing or its links are damaged (${describeBlock(brokenAt ?? blocks[0])}).`,
      ],
    };
  }

  const { contents, notes: damage } = gatherSectors(surface, name, blocks, length, claimed);
  const notes: string[] = [];
  if (brokenAt !== undefined) {
    notes.push(
      `${name} is cut short at ${contents.data.length} of ${length} bytes: its links break or loop at ${describeBlock(brokenAt)}.`,
    );
  }
  const file = { name, attributes, ...contents, ...(endsInEmptyBlock && { endsInEmptyBlock }) };
  return { file, notes: [...notes, ...damage] };
}

/** A file's data blocks, with 0 for one never written. Each pointer block must link back to the last, so no loop can form. */
function followPointers(
  sectors: Sectors,
  { length, firstPointers }: DirectoryEntry,
): { blocks: Block[]; brokenAt?: Block } {
  const count = Math.ceil(length / BLOCK_SIZE);
  const blocks: Block[] = [];
  for (let previous = 0, current = firstPointers; blocks.length < count;) {
    const pointers = sectors.get(current);
    if (!pointers || wordAt(pointers, Pointers.previous) !== previous) return { blocks, brokenAt: previous || current };
    for (let i = 0; i < POINTERS_PER_BLOCK && blocks.length < count; i++)
      blocks.push(wordAt(pointers, Pointers.data + 2 * i));
    [previous, current] = [current, wordAt(pointers, Pointers.next)];
  }
  return { blocks };
}
