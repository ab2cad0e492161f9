import { BLOCK_SIZE, type DiskFile } from '../engine/files/diskette.ts';
import { isShortName, isStoredName } from '../engine/files/names.ts';
import { isRecord, isWholeBelow } from './json.ts';

/** A random file's records are numbered up to 32767. */
const MOST_BLOCKS = 0x8000;

/** All of a file but its bytes, as links and backups write it in JSON. */
export interface FileEntry {
  name: string;
  shortName?: string;
  attributes: number;
  /** Runs of blocks never written, in order: the first of each, and the one after its last. */
  gaps?: [from: number, to: number][];
  endsInEmptyBlock?: boolean;
}

export function entryOf({ name, shortName, attributes, gaps = [], endsInEmptyBlock }: DiskFile): FileEntry {
  const runs: [number, number][] = [];
  for (const block of gaps.toSorted((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.[1] === block) last[1]++;
    else runs.push([block, block + 1]);
  }
  return {
    name,
    ...(shortName && { shortName }),
    attributes,
    ...(runs.length > 0 && { gaps: runs }),
    ...(endsInEmptyBlock && { endsInEmptyBlock }),
  };
}

export function isFileEntry(value: unknown): value is FileEntry {
  if (!isRecord(value)) return false;
  const { name, shortName, attributes, gaps = [] } = value;
  if (shortName !== undefined && !(typeof shortName === 'string' && isShortName(shortName))) return false;
  return typeof name === 'string' && isStoredName(name) && isWholeBelow(attributes, 0x100) && areRuns(gaps);
}

function areRuns(runs: unknown): boolean {
  if (!Array.isArray(runs) || !runs.every((run) => Array.isArray(run) && run.length === 2)) return false;
  return runs.flat().every((edge, i, edges) => isWholeBelow(edge, MOST_BLOCKS + 1) && (i === 0 || edge > edges[i - 1]));
}

/** The entry's gaps that lie inside a file of `length` bytes. */
export function gapsWithin({ gaps = [] }: FileEntry, length: number): number[] {
  const blocks = Math.ceil(length / BLOCK_SIZE);
  return gaps.flatMap(([from, to]) => Array.from({ length: Math.min(to, blocks) - from }, (_, i) => from + i));
}

/** A gap in which someone has since put bytes is a gap no longer. */
export function fileFrom(entry: FileEntry, data: Uint8Array): DiskFile {
  const { name, attributes } = entry;
  const shortName = isShortName(name) ? undefined : entry.shortName;
  const gaps = gapsWithin(entry, data.length).filter((block) =>
    data.subarray(block * BLOCK_SIZE, (block + 1) * BLOCK_SIZE).every((byte) => byte === 0),
  );
  const endsInEmptyBlock = entry.endsInEmptyBlock === true && data.length % BLOCK_SIZE === 0;
  return {
    name,
    ...(shortName && { shortName }),
    attributes,
    data,
    ...(gaps.length > 0 && { gaps }),
    ...(endsInEmptyBlock && { endsInEmptyBlock }),
  };
}
