/** The part of a backup that holds what a zip cannot: attributes, slot order and the gaps in random files. */
import { type Diskette, DRIVE_COUNT, MOST_FILES } from '../../engine/files/diskette.ts';
import { isShortName } from '../../engine/files/names.ts';
import { entryOf, type FileEntry, isFileEntry } from '../file-entry.ts';
import { FormatError } from '../format-error.ts';
import { isRecord, parseJson } from '../json.ts';

export const MANIFEST_NAME = 'basic80.json';
/** Version 2 has names of up to 8.3. A backup with none is written as version 1, which earlier releases open too. */
const VERSION = 2;

/** One drive's directory. Null is a freed slot. */
export type Slots = (FileEntry | null)[];

export function writeManifest(diskettes: readonly Diskette[]): Uint8Array {
  const drives = diskettes.map((diskette): Slots => diskette.map((file) => file && entryOf(file)));
  const version = drives.flat().some((entry) => entry && !isShortName(entry.name)) ? VERSION : 1;
  return new TextEncoder().encode(`${JSON.stringify({ version, drives })}\n`);
}

/** The drives' directories, or undefined if the manifest is damaged. Throws if it is of a later version. */
export function readManifest(bytes: Uint8Array): Slots[] | undefined {
  const manifest = parseJson(bytes);
  if (!isRecord(manifest)) return undefined;
  const { version, drives } = manifest;
  if (typeof version === 'number' && version > VERSION) {
    throw new FormatError('This backup was made by a newer release. Update, and try again.');
  }
  const isWhole =
    (version === 1 || version === VERSION) &&
    Array.isArray(drives) &&
    drives.length <= DRIVE_COUNT &&
    drives.every(areSlots);
  return isWhole ? drives : undefined;
}

function areSlots(slots: unknown): slots is Slots {
  if (!Array.isArray(slots) || slots.length > MOST_FILES) return false;
  const entries = slots.filter((slot) => slot !== null);
  return entries.every(isFileEntry) && new Set(entries.map(({ name }) => name)).size === entries.length;
}
