/** Where things lie on an ISIS-II diskette. */
import { BLOCK_SIZE } from '../../engine/files/diskette.ts';

export type Density = 'single' | 'double';

export const TRACKS = 77;
export const SECTORS_PER_TRACK: Record<Density, number> = { single: 26, double: 52 };

/** A sector's address as ISIS-II stores it: the track in the high byte, and the sector, from 1, in the low. */
export type Block = number;

export function blockAt(track: number, sector: number): Block {
  return (track << 8) | sector;
}

export function describeBlock(block: Block): string {
  return `track ${block >> 8}, sector ${block & 0xff}`;
}

export function blockRun(track: number, firstSector: number, count: number): Block[] {
  return Array.from({ length: count }, (_, i) => blockAt(track, firstSector + i));
}

/** Every sector, in the order of a raw image and of the allocation map. */
export function allBlocks(density: Density, count = TRACKS * SECTORS_PER_TRACK[density]): Block[] {
  const perTrack = SECTORS_PER_TRACK[density];
  return Array.from({ length: count }, (_, i) => blockAt(Math.floor(i / perTrack), (i % perTrack) + 1));
}

export function rawSize(density: Density): number {
  return TRACKS * SECTORS_PER_TRACK[density] * BLOCK_SIZE;
}

/** The sectors that an image holds. */
export type Sectors = Map<Block, Uint8Array>;

/** Views of a raw image's whole sectors. */
export function rawSectors(image: Uint8Array, density: Density): Sectors {
  const blocks = allBlocks(density, Math.floor(Math.min(image.length, rawSize(density)) / BLOCK_SIZE));
  return new Map(blocks.map((block, i) => [block, image.subarray(i * BLOCK_SIZE, (i + 1) * BLOCK_SIZE)]));
}

export const DIRECTORY_BLOCKS = blockRun(1, 2, 25);
/** The offsets in a directory entry. */
export const Entry = {
  status: 0,
  stem: 1,
  extension: 7,
  attributes: 10,
  bytesInLast: 11,
  blockCount: 12,
  pointers: 14,
} as const;
/** The offsets in a pointer block. */
export const Pointers = { previous: 0, next: 2, data: 4 } as const;

export const BOOT_BLOCKS = blockRun(0, 1, 23);
export const LABEL_BLOCK = blockAt(0, 26);
/** The name and version in the label of every image that we write. */
export const OWN_LABEL = 'WEBBAS\0\0\0V1';

/** The files that are the diskette's own structure, and are made anew with each image. */
export const STRUCTURE_FILES = ['ISIS.DIR', 'ISIS.MAP', 'ISIS.T0', 'ISIS.LAB'] as const;
