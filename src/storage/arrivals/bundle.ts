/** A zip or a folder is either a backup, or loose files for one drive. */
import { zipSync } from 'fflate';
import { type Backup, isBackup, readBackup } from '../backup/read.ts';
import { FormatError } from '../format-error.ts';
import { MOST_ZIP_BYTES, type ZipEntry, zipEntries } from '../zip/entries.ts';
import type { Source } from './sort.ts';

export type Bundle = { backup: Backup } | { sources: Source[] };

/** Throws a FormatError if it cannot be read at all. */
export function openZip(zip: Uint8Array): Bundle {
  const entries = zipEntries(zip);
  return isBackup(entries.map(({ path }) => path)) ? { backup: readBackup(zip) } : { sources: entries.map(sourceOf) };
}

export async function openFolder(sources: Source[]): Promise<Bundle> {
  const isSmall = sources.reduce((sum, { size }) => sum + size, 0) <= MOST_ZIP_BYTES;
  if (!isSmall || !isBackup(sources.map(({ path }) => path))) return { sources };
  const files = await Promise.all(sources.map(async (source) => [source.path, await source.read()] as const));
  return { backup: readBackup(zipSync(Object.fromEntries(files), { level: 0 })) };
}

function sourceOf(entry: ZipEntry): Source {
  const read = async (): Promise<Uint8Array> => {
    const bytes = entry.read();
    if (!bytes) throw new FormatError('It is damaged in the zip.');
    return bytes;
  };
  return { ...entry, read };
}
