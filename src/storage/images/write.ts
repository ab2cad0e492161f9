import { toBytes, wordBytes } from '../../engine/bytes.ts';
import { directoryEntry, ENTRY_SIZE, Status, unusedEntry } from '../../engine/files/directory-entry.ts';
import {
  Attribute,
  BLOCK_SIZE,
  blocksOf,
  type Diskette,
  type DiskFile,
  filesOf,
  listedBlocks,
  POINTERS_PER_BLOCK,
  withShortNames,
} from '../../engine/files/diskette.ts';
import { seenShort } from '../../engine/files/short-view.ts';
import { FormatError } from '../format-error.ts';
import { writeImd } from './imd.ts';
import {
  allBlocks,
  type Block,
  blockAt,
  blockRun,
  BOOT_BLOCKS,
  type Density,
  DIRECTORY_BLOCKS,
  LABEL_BLOCK,
  OWN_LABEL,
  rawSectors,
  rawSize,
  type Sectors,
  STRUCTURE_FILES,
  TRACKS,
} from './layout.ts';
import { writeLongNames } from './long-names.ts';

export interface ImageFormat {
  density?: Density;
  container?: 'raw' | 'imd';
}

/** The blocks that a file takes. A data block of 0 is a gap. */
interface Placement {
  pointers: Block[];
  data: Block[];
}

const ENTRY_COUNT = (DIRECTORY_BLOCKS.length * BLOCK_SIZE) / ENTRY_SIZE;
/** The diskette's name and version, then each track's interleave factor added to "0". */
const LABEL = `${OWN_LABEL.padEnd(49, '\0')}\r\n${'1'.repeat(TRACKS)}`;

/** A non-system diskette that holds the drive's files in their slots. Throws a FormatError if they do not fit. */
export function writeDisketteImage(
  stored: Diskette,
  { density = 'double', container = 'raw' }: ImageFormat = {},
): Uint8Array {
  const diskette = seenShort(stored);
  const image = new Uint8Array(rawSize(density));
  const sectors = rawSectors(image, density);
  const structure = structureAt(density);
  const reserved = new Set(Object.values(structure).flatMap(({ pointers, data }) => [...pointers, ...data]));
  const free = allBlocks(density).filter((block) => !reserved.has(block));
  checkFit(filesOf(diskette), free.length, density);

  const entries = STRUCTURE_FILES.map((name) => {
    const data = new Uint8Array(structure[name].data.length * BLOCK_SIZE);
    return store(sectors, { name, attributes: Attribute.format | Attribute.invisible, data }, structure[name]);
  });
  for (const file of diskette)
    entries.push(file ? store(sectors, file, allocate(file, free)) : unusedEntry(Status.deleted));
  while (entries.length < ENTRY_COUNT) entries.push(unusedEntry(Status.neverUsed));

  spread(sectors, Uint8Array.from(entries.flat()), DIRECTORY_BLOCKS);
  spread(sectors, allocationMap(density, new Set(free)), structure['ISIS.MAP'].data);
  spread(sectors, toBytes(LABEL), structure['ISIS.LAB'].data);
  spread(sectors, writeLongNames(withShortNames(stored)), BOOT_BLOCKS);
  return container === 'raw' ? image : writeImd(sectors, density);
}

/** At double density the label takes up the halves of tracks 0 and 1 that single density does not have. */
function structureAt(density: Density): Record<(typeof STRUCTURE_FILES)[number], Placement> {
  const isDouble = density === 'double';
  const label = isDouble ? [...blockRun(0, 26, 27), ...blockRun(1, 27, 26)] : [LABEL_BLOCK];
  return {
    'ISIS.DIR': { pointers: [blockAt(1, 1)], data: DIRECTORY_BLOCKS },
    'ISIS.MAP': { pointers: [blockAt(2, 1)], data: blockRun(2, 2, isDouble ? 4 : 2) },
    'ISIS.T0': { pointers: [blockAt(0, 24)], data: BOOT_BLOCKS },
    'ISIS.LAB': { pointers: [blockAt(0, 25)], data: label },
  };
}

function checkFit(files: readonly DiskFile[], room: number, density: Density): void {
  const clash = STRUCTURE_FILES.find((own) => files.some(({ name }) => name === own));
  if (clash)
    throw new FormatError(`${clash} is the name of part of a diskette's own structure. Rename that file first.`);
  const needed = files.reduce((sum, file) => sum + blocksOf(file), 0);
  if (needed > room)
    throw new FormatError(`The files take ${needed} blocks, and a ${density}-density diskette has ${room}.`);
}

/** Takes a file's blocks from the front of `free`. */
function allocate(file: DiskFile, free: Block[]): Placement {
  const gaps = new Set(file.gaps);
  const taken = free.splice(0, blocksOf(file));
  const pointers = taken.splice(0, Math.max(1, Math.ceil(listedBlocks(file) / POINTERS_PER_BLOCK)));
  // An empty last block takes no room, so none is left for it.
  const data = Array.from({ length: listedBlocks(file) }, (_, i) => (gaps.has(i) ? 0 : (taken.shift() ?? 0)));
  return { pointers, data };
}

/** Writes a file's blocks, and gives its directory entry. */
function store(sectors: Sectors, file: DiskFile, { pointers, data }: Placement): number[] {
  spread(sectors, file.data, data);
  pointers.forEach((block, i) => {
    const listed = data.slice(i * POINTERS_PER_BLOCK, (i + 1) * POINTERS_PER_BLOCK);
    sectors.get(block)?.set([pointers[i - 1] ?? 0, pointers[i + 1] ?? 0, ...listed].flatMap(wordBytes));
  });
  return directoryEntry(file, pointers[0]);
}

function spread(sectors: Sectors, bytes: Uint8Array, blocks: readonly Block[]): void {
  blocks.forEach((block, i) => sectors.get(block)?.set(bytes.subarray(i * BLOCK_SIZE, (i + 1) * BLOCK_SIZE)));
}

/** A bit for each sector, the highest first, set if it is in use. */
function allocationMap(density: Density, free: ReadonlySet<Block>): Uint8Array {
  const blocks = allBlocks(density);
  const map = new Uint8Array(Math.ceil(blocks.length / 8));
  blocks.forEach((block, i) => {
    if (!free.has(block)) map[i >> 3] |= 0x80 >> (i & 7);
  });
  return map;
}
