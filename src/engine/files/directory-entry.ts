/** The sixteen bytes that an ISIS-II directory holds for a file. */
import { toBytes, wordBytes } from '../bytes.ts';
import { BLOCK_SIZE, type DiskFile, listedBlocks } from './diskette.ts';

export const ENTRY_SIZE = 16;
export const Status = { inUse: 0, neverUsed: 0x7f, deleted: 0xff } as const;

/** `pointers` is the track and sector of the first block that lists the file's blocks. */
export function directoryEntry(file: DiskFile, pointers: number): number[] {
  const [stem, extension = ''] = file.name.split('.');
  const name = stem.padEnd(6, '\0') + extension.padEnd(3, '\0');
  const bytesInLast = file.endsInEmptyBlock ? 0 : file.data.length % BLOCK_SIZE || BLOCK_SIZE;
  const sizes = [bytesInLast, ...wordBytes(listedBlocks(file))];
  return [Status.inUse, ...toBytes(name), file.attributes, ...sizes, ...wordBytes(pointers)];
}

export function unusedEntry(status: number): number[] {
  return [status, ...new Uint8Array(ENTRY_SIZE - 1)];
}
