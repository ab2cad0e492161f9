import { concatBytes } from '../bytes.ts';
import { ADDRESS_SPACE } from '../memory/layout.ts';
import type { Prom } from '../memory/proms.ts';

/** What an Intel HEX file or an absolute object file puts in memory. */
export interface LoadModule {
  /** In the file's order, so a later one may overwrite an earlier. */
  segments: Prom[];
  /** Where a main program starts. A subroutine has none. */
  start?: number;
}

/** Several times what the whole 64K takes in either format. */
export const LARGEST_MODULE_FILE = 1 << 20;

/** A file or a listing that cannot be turned into memory. The message names the cause. */
export class ModuleError extends Error {}

/** The byte that makes a record add up to zero. */
export function checksumOf(record: Uint8Array | readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < record.length; i++) sum += record[i];
  return -sum & 0xff;
}

export function requireInMemory({ address, bytes }: Prom, what: string): void {
  if (!Number.isInteger(address) || address < 0 || address + bytes.length > ADDRESS_SPACE) {
    throw new ModuleError(`${what} does not fit in the 64K.`);
  }
}

/** Joins each record to the one that it follows in memory. */
export function joinRecords(records: readonly Prom[]): Prom[] {
  const runs: { address: number; parts: Uint8Array[] }[] = [];
  let next = -1;
  for (const { address, bytes } of records) {
    if (bytes.length === 0) continue;
    if (address !== next) runs.push({ address, parts: [] });
    runs[runs.length - 1].parts.push(bytes);
    next = address + bytes.length;
  }
  return runs.map(({ address, parts }) => ({ address, bytes: concatBytes(parts) }));
}

/** Cuts segments into records of at most `size` bytes. */
export function splitIntoRecords(segments: readonly Prom[], size: number): Prom[] {
  return segments.flatMap(({ address, bytes }) => {
    requireInMemory({ address, bytes }, 'A segment');
    return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => ({
      address: address + i * size,
      bytes: bytes.subarray(i * size, (i + 1) * size),
    }));
  });
}
