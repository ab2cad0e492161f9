import { ErrorCode, fail } from '../errors.ts';
import type { Awaitable } from '../task.ts';
import { isShortName, isStoredName, shortened } from './names.ts';

export const DRIVE_COUNT = 10;
export const BLOCK_SIZE = 128;
/** What ISIS-II leaves free on an empty double-density diskette. */
export const CAPACITY_BLOCKS = 3895;
export const MOST_FILES = 196;
export const POINTERS_PER_BLOCK = 62;

/** The bits of an ISIS-II directory entry. */
export const Attribute = { invisible: 1, system: 2, writeProtect: 4, format: 0x80 } as const;

export interface DiskFile {
  /** `NAME` or `NAME.EXT`, of up to 8.3 characters. */
  readonly name: string;
  /** What ISIS-II calls it, if its name is not a short one. The functions below give it one, which it then keeps. */
  readonly shortName?: string;
  /** Whether it is write-protected under that name, which a program may have chosen without knowing of this file. */
  readonly isGuarded?: boolean;
  readonly attributes: number;
  readonly data: Uint8Array;
  /** Blocks of a random file, counted from 0, that were never written and take no space. */
  readonly gaps?: readonly number[];
  /** Set when a GET past the end has left a last block that holds no bytes, which the directory still counts. */
  readonly endsInEmptyBlock?: boolean;
}

/** The directory's slots in order; null is a freed one. Never changed in place. */
export type Diskette = readonly (DiskFile | null)[];

/** Where a machine's diskettes live. A BasicError from either method reaches BASIC as it is. */
export interface Drives {
  read(drive: number): Awaitable<Diskette>;
  /** Commits `change` of the drive's newest contents, all or nothing. If `change` throws, so does this. */
  update(drive: number, change: (diskette: Diskette) => Diskette): Awaitable<void>;
}

export function filesOf(diskette: Diskette): DiskFile[] {
  return diskette.filter((file) => file !== null);
}

export function findFile(diskette: Diskette, name: string): DiskFile | undefined {
  return filesOf(diskette).find((file) => file.name === name);
}

export function isProtected(file: DiskFile): boolean {
  return (file.attributes & (Attribute.writeProtect | Attribute.format)) !== 0;
}

/** Data blocks and the pointer blocks that list them. */
export function blocksFor(length: number, gapCount = 0): number {
  const dataBlocks = Math.ceil(length / BLOCK_SIZE);
  return dataBlocks - gapCount + Math.max(1, Math.ceil(dataBlocks / POINTERS_PER_BLOCK));
}

/** How many data blocks the directory gives for a file, gaps included. */
export function listedBlocks({ data, endsInEmptyBlock }: DiskFile): number {
  return Math.ceil(data.length / BLOCK_SIZE) + (endsInEmptyBlock ? 1 : 0);
}

/** The room that a file takes. */
export function blocksOf(file: DiskFile): number {
  return blocksFor(listedBlocks(file) * BLOCK_SIZE, (file.gaps?.length ?? 0) + (file.endsInEmptyBlock ? 1 : 0));
}

export function freeBlocks(diskette: Diskette): number {
  return filesOf(diskette).reduce((free, file) => free - blocksOf(file), CAPACITY_BLOCKS);
}

/** Writes a file. One that exists keeps its slot, and its attributes unless `file` gives them. */
export function withFile(diskette: Diskette, file: Omit<DiskFile, 'attributes'> & { attributes?: number }): Diskette {
  if (!isStoredName(file.name)) fail(ErrorCode.BadFileName);
  const old = findFile(diskette, file.name);
  if (old && isProtected(old)) fail(ErrorCode.BadFileMode);
  const reused = diskette.indexOf(old ?? null);
  const slot = reused < 0 ? diskette.length : reused;
  if (slot >= MOST_FILES) fail(ErrorCode.TooManyFiles);
  const changed = [...withShortNames(diskette)];
  const isFree = !changed.some((other) => other?.shortName === file.shortName);
  const shortName = changed[slot]?.shortName ?? (isFree ? file.shortName : undefined);
  changed[slot] = called({ ...file, attributes: file.attributes ?? old?.attributes ?? 0 }, shortName);
  if (freeBlocks(changed) < 0) fail(ErrorCode.DiskFull);
  return withShortNames(changed);
}

/** Gives a short name to each file that needs one. A file gives up the one it has only to a file of that very name. */
export function withShortNames(diskette: Diskette): Diskette {
  const long = filesOf(diskette).filter(({ name }) => !isShortName(name));
  if (long.length === 0) return diskette;
  const taken = new Set(filesOf(diskette).map(({ name }) => name));
  const unnamed = new Set<DiskFile>();
  for (const file of long) {
    if (file.shortName === undefined || taken.has(file.shortName) || !isShortName(file.shortName)) unnamed.add(file);
    else taken.add(file.shortName);
  }
  return diskette.map((file) => {
    if (!file || !unnamed.has(file)) return file;
    const shortName = shortened(file.name, (name) => taken.has(name));
    taken.add(shortName);
    return { ...file, shortName };
  });
}

function called(file: DiskFile, shortName: string | undefined): DiskFile {
  const changed = { ...file, shortName };
  if (shortName === undefined || isShortName(file.name)) delete changed.shortName;
  return changed;
}

export function withoutFile(diskette: Diskette, name: string): Diskette {
  return replacing(diskette, unprotectedFile(diskette, name), null);
}

export function withFileRenamed(diskette: Diskette, from: string, to: string): Diskette {
  if (!isStoredName(to)) fail(ErrorCode.BadFileName);
  const file = unprotectedFile(diskette, from);
  if (findFile(diskette, to)) fail(ErrorCode.FileAlreadyOpen);
  return withShortNames(replacing(diskette, file, called({ ...file, name: to }, undefined)));
}

export function withAttribute(diskette: Diskette, name: string, attribute: number, on: boolean): Diskette {
  const file = findFile(diskette, name) ?? fail(ErrorCode.FileNotFound);
  return replacing(diskette, file, {
    ...file,
    attributes: on ? file.attributes | attribute : file.attributes & ~attribute,
  });
}

function unprotectedFile(diskette: Diskette, name: string): DiskFile {
  const file = findFile(diskette, name) ?? fail(ErrorCode.FileNotFound);
  return isProtected(file) ? fail(ErrorCode.BadFileMode) : file;
}

function replacing(diskette: Diskette, old: DiskFile, file: DiskFile | null): Diskette {
  return diskette.map((slot) => (slot === old ? file : slot));
}
