import { blocksFor, CAPACITY_BLOCKS, type Diskette, freeBlocks, MOST_FILES } from '../../engine/files/diskette.ts';
import { type FileEntry, fileFrom, gapsWithin } from '../file-entry.ts';
import { FormatError } from '../format-error.ts';
import { baseName, ownName, storedName } from '../listing/names.ts';
import { excerpt } from '../listing/notes.ts';
import { type ZipEntry, zipEntries } from '../zip/entries.ts';
import { MANIFEST_NAME, readManifest, type Slots } from './manifest.ts';

const MOST_MANIFEST_BYTES = 2 << 20;
/** Zipping an unpacked backup again often puts it all in one more folder. */
const IN_DRIVE_FOLDER = /(?:^|\/)F(\d)\/[^/]+$/i;

export interface Backup {
  /** By number, each drive that the zip speaks of, even as empty. */
  drives: Map<number, Diskette>;
  notes: string[];
}

/** A drive's slots, each with the place in the zip that holds its bytes. */
type Plan = ({ entry: FileEntry; source: ZipEntry } | null)[];

/** Whether files at these paths are a backup. Anyone's files may have a folder F1 among others. */
export function isBackup(paths: readonly string[]): boolean {
  const inDrives = paths.filter((path) => IN_DRIVE_FOLDER.test(path));
  return (
    inDrives.length * 2 >= Math.max(1, paths.length) ||
    paths.some((path) => baseName(path).toLowerCase() === MANIFEST_NAME)
  );
}

export function readBackup(zip: Uint8Array): Backup {
  const notes: string[] = [];
  const entries = zipEntries(zip);
  const manifest = entries.find(({ path }) => baseName(path).toLowerCase() === MANIFEST_NAME);
  const directories =
    manifest && manifest.size <= MOST_MANIFEST_BYTES ? readManifest(manifest.read() ?? new Uint8Array()) : undefined;
  if (!directories)
    notes.push(`${MANIFEST_NAME} is missing or damaged, so the files have lost their attributes and order.`);

  const sources = new Map<number, ZipEntry[]>(directories?.map((_, drive) => [drive, []]));
  for (const entry of entries.filter((entry) => entry !== manifest)) {
    const drive = Number(IN_DRIVE_FOLDER.exec(entry.path)?.[1]);
    if (Number.isNaN(drive)) notes.push(`${excerpt(entry.path)} is in no drive's folder, and was left out.`);
    else sources.set(drive, [...(sources.get(drive) ?? []), entry]);
    if (sources.get(drive)?.[MOST_FILES]) throw overfull(drive);
  }
  if (sources.size === 0) {
    throw new FormatError('This zip is not a backup of the drives: it has no folders F0 to F9.');
  }

  // Every drive is checked by its claimed sizes before anything is unpacked.
  const plans = [...sources].map(
    ([drive, files]) => [drive, plan(drive, directories?.[drive] ?? [], files, notes)] as const,
  );
  return { drives: new Map(plans.map(([drive, slots]) => [drive, unpack(drive, slots, notes)])), notes };
}

function plan(drive: number, directory: Slots, sources: readonly ZipEntry[], notes: string[]): Plan {
  const unclaimed = new Set(sources);
  const slots: Plan = directory.map((entry) => {
    const source = entry && sources.find(({ path }) => ownName(path) === entry.name);
    if (source) unclaimed.delete(source);
    else if (entry) notes.push(`:F${drive}:${entry.name} is no longer in the zip.`);
    return source ? { entry, source } : null;
  });

  // A name that needs no shortening goes first, so that it cannot be taken by one that does.
  const needsShortening = ({ path }: ZipEntry): number => Number(ownName(path) === undefined);
  for (const source of [...unclaimed].sort((a, b) => needsShortening(a) - needsShortening(b))) {
    const hostName = baseName(source.path);
    const name = storedName(hostName, (taken) => slots.some((slot) => slot?.entry.name === taken));
    if (name !== ownName(hostName)) notes.push(`${excerpt(hostName)} became :F${drive}:${name}.`);
    slots[slots.includes(null) ? slots.indexOf(null) : slots.length] = { entry: { name, attributes: 0 }, source };
  }

  let blocks = 0;
  for (const { entry, source } of slots.filter((slot) => slot !== null)) {
    blocks += blocksFor(source.size, gapsWithin(entry, source.size).length);
    if (blocks > CAPACITY_BLOCKS) throw overfull(drive);
  }
  return slots;
}

function unpack(drive: number, slots: Plan, notes: string[]): Diskette {
  const diskette = slots.map((slot) => {
    const data = slot?.source.read();
    if (slot && !data) notes.push(`:F${drive}:${slot.entry.name} is damaged in the zip, and was left out.`);
    return slot && data ? fileFrom(slot.entry, data) : null;
  });
  if (freeBlocks(diskette) < 0) throw overfull(drive);
  return diskette;
}

function overfull(drive: number): FormatError {
  return new FormatError(
    `This zip holds more for :F${drive}: than fits a diskette (${CAPACITY_BLOCKS} blocks in ${MOST_FILES} files).`,
  );
}
