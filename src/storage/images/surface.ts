import { BLOCK_SIZE, type DiskFile } from '../../engine/files/diskette.ts';
import { type Block, describeBlock, type Sectors } from './layout.ts';

export interface Surface {
  sectors: Sectors;
  /** Sectors that are there, but were read with a data error. */
  faulty: ReadonlySet<Block>;
}

/** A file's bytes from its sectors, of which 0 is a gap, and a note for each kind of damage. `claimed` gains them. */
export function gatherSectors(
  { sectors, faulty }: Surface,
  name: string,
  blocks: readonly Block[],
  length: number,
  claimed: Set<Block>,
): { contents: Pick<DiskFile, 'data' | 'gaps'>; notes: string[] } {
  const data = new Uint8Array(Math.min(length, blocks.length * BLOCK_SIZE));
  blocks.forEach((block, i) =>
    data.set(sectors.get(block)?.subarray(0, data.length - i * BLOCK_SIZE) ?? [], i * BLOCK_SIZE),
  );
  const gaps = blocks.flatMap((block, i) => (block === 0 ? [i] : []));

  const notes: string[] = [];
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
  return { contents: { data, ...(gaps.length > 0 && { gaps }) }, notes };
}
