import { BLOCK_SIZE, type DiskFile, POINTERS_PER_BLOCK } from '../../engine/files/diskette.ts';
import { wordAt } from '../../engine/program/constants.ts';
import type { DirectoryEntry } from './directory.ts';
import { type Block, describeBlock, Pointers, type Sectors } from './layout.ts';

export interface Surface {
  sectors: Sectors;
  /** Sectors that are there, but were read with a data error. */
  faulty: ReadonlySet<Block>;
}

/** As much of a file as can be read, if any, and a note for each kind of damage. `claimed` gains its blocks. */
export function readFile(
  { sectors, faulty }: Surface,
  entry: DirectoryEntry,
  claimed: Set<Block>,
): { file?: DiskFile; notes: string[] } {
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

  const data = new Uint8Array(Math.min(length, blocks.length * BLOCK_SIZE));
  blocks.forEach((block, i) =>
    data.set(sectors.get(block)?.subarray(0, data.length - i * BLOCK_SIZE) ?? [], i * BLOCK_SIZE),
  );
  const gaps = blocks.flatMap((block, i) => (block === 0 ? [i] : []));

  const notes: string[] = [];
  if (brokenAt !== undefined) {
    notes.push(
      `${name} is cut short at ${data.length} of ${length} bytes: its links break or loop at ${describeBlock(brokenAt)}.`,
    );
  }
  const noteAny = (isAffected: (block: Block) => boolean, fault: string): void => {
    const affected = blocks.filter((block) => block !== 0 && isAffected(block));
    const count = affected.length === 1 ? '1 sector' : `${affected.length} sectors`;
    if (affected.length > 0)
      notes.push(
        `${name} has ${count} ${fault}, from byte ${blocks.indexOf(affected[0]) * BLOCK_SIZE} (${describeBlock(affected[0])}).`,
      );
  };
  noteAny((block) => !sectors.has(block), 'missing and filled with zeros');
  noteAny((block) => faulty.has(block), 'read with a data error');
  noteAny((block) => claimed.has(block), 'that another file also claims');
  for (const block of blocks) claimed.add(block);
  const extras = { ...(gaps.length > 0 && { gaps }), ...(endsInEmptyBlock && { endsInEmptyBlock }) };
  return { file: { name, attributes, data, ...extras }, notes };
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
